//! What the users of each release rely on.
//!
//! This test is only ever added to. Each release has a folder, which holds a program and data that
//! were written for that release, and which is never edited afterwards. If a check here fails, a
//! change has broken those users, and the library is what must be mended. A new release adds a new
//! folder beside the others, for what is new in it.
//!
//! So that it never needs an edit, a folder uses only the public interface, shares no code with
//! any other test, and pins only what `docs/architecture.md` calls stable. It pins no message, no
//! help text, no digit of a computed ball, and no refusal of input that might gain a meaning.

mod v0_1_0;
