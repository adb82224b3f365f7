// Runs a WebAssembly program, which is named as the argument, on standard input.
import { readFileSync } from "node:fs";

const input = readFileSync(0);
const output = [];
let position = 0;
const host = {
    read_byte: () => (position < input.length ? input[position++] : -1),
    now: () => performance.now(),
    write_byte: (byte) => output.push(byte),
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
try {
    process.exitCode = instance.exports.main(0, 0);
} finally {
    process.stdout.write(Buffer.from(output));
}
