// Written by `cargo xtask generate`. Do not edit.

//! The recipe of every kernel, and the proved bounds on their errors.

/// For each shape, and each size `N` from 1: a bound on the error of every back end's kernel,
/// in units of `2^(-64 (N + 1))`.
pub const ERROR_UNITS: [[u64; 73]; 8] = [
    [
        205054608843213, 143004382365836, 166503066761907, 145642367868903, 128193425537562,
        204604828340395, 101322572124276, 68040913272565, 258146383810744, 193300180558368,
        214303906895106, 94921784555046, 169892656512961, 179484319421447, 136706350184940,
        201075886612586, 111536248048333, 200829224330956, 264096061871062, 208377995432433,
        270731110475221, 168816771589715, 239864754388382, 227856011058389, 189587128553830,
        150560495741137, 248284271475287, 213725832035903, 213725832040287, 213725832040502,
        221052582664056, 252363447154558, 235706083911163, 253479771455147, 243302132830955,
        272801719212348, 193989407907818, 255455300162944, 223821817564773, 272985222145508,
        275507928930193, 278082963447626, 278566196853933, 257908925909849, 256994598392798,
        233491559665477, 238847756566650, 246330376086540, 253299985410858, 274932871731347,
        261521300462508, 266585023198303, 271648745933495, 276712468668673, 269800669501314,
        271480983351001, 272131408630516, 273635851321922, 195343102784864, 195502043493439,
        276577832171146, 259811554063196, 273205874527342, 260128692002139, 262807410075122,
        264116195556342, 261473194815907, 263724488678639, 271044113025348, 264082374193771,
        264240959491705, 264399534441842, 264558109252764,
    ],
    [
        248677700088429, 75910536336649, 82507537921051, 143448590153047, 169012754528382,
        257548275437343, 227856564614351, 180144911414045, 193858402053134, 251658425149607,
        276448461728722, 276899171818436, 265067114586301, 248247172751028, 232479153856312,
        238152167686928, 157885944177933, 143791732209451, 232333204650698, 250957524804428,
        253984497768267, 257101843289564, 274616140183689, 252193026356324, 198532360386037,
        130729988760086, 132919646490508, 134324064442094, 281016187292869, 160935007057616,
        125271630164100, 162663964423424, 228733552691016, 138741874780551, 143325979155577,
        147910088837488, 223407970575889, 157087136768889, 161680074931881, 166273013409436,
        119786772711342, 175459442861529, 180052933814432, 184646424785943, 189239915762196,
        228733483283478, 236503009335513, 238725687517684, 240948361693327, 243171035869125,
        245393710044896, 247616385780021, 249839061515185, 278351680130507, 254284412985549,
        198370251943337, 250564519896977, 206774502822549, 228733483277404, 230275191684370,
        233116718779624, 242945348653809, 269148719474881, 230168155181884, 230898293118684,
        231469553599856, 232288562183900, 233107570282308, 233926577909362, 234745585078725,
        235572967593202, 236404767706538, 237236567806746,
    ],
    [
        211184851535709, 204899078460630, 208866517953469, 142329926748285, 179254314379821,
        209544222428735, 281374274409290, 238417726657337, 261977095625667, 202794036445481,
        279026329492441, 247564804146262, 239465130352409, 222363401541300, 223627161042186,
        265848449854353, 191701502869207, 227836251277744, 183315630474047, 272433762032947,
        176312506710837, 271728473153414, 263367226889535, 253333609976051, 155313117629505,
        142545628215629, 172198591843653, 184189164130196, 106256264417737, 104329856807708,
        239651669916595, 132846399891752, 277036779710676, 266316856600105, 190933880236788,
        215176673965007, 148640699155990, 209830874767883, 254264967603977, 256251534302292,
        258246635776701, 275486963386626, 262620127175536, 266528724204753, 277377699290577,
        279390910286342, 143294776086065, 175645495364261, 154584496325306, 176661834369454,
        157909135975364, 159483625329065, 162747674933801, 162753395828422, 173971907177668,
        175277784552639, 167650450720816, 228537590388577, 261056373440551, 172697164553908,
        190003185749625, 274423724303916, 209574401645264, 195531406167109, 197173674649284,
        198818052776460, 200464263717153, 264592383563058, 244811400994947, 232654884509390,
        249626502489754, 255976408416750, 234244582051928,
    ],
    [
        262572729998855, 152192852522181, 165266893088407, 113802190929603, 121696453034646,
        138634037095286, 160619815413451, 270102209516832, 266509452555197, 133373630556293,
        145607587527332, 194679245857079, 137357131729468, 230160612851869, 236667707758180,
        156856435784703, 235608764380095, 259429652871493, 125039758596763, 209077984745918,
        254315618354368, 234743279701343, 266882723089284, 227681813546272, 234426369065404,
        94996452839140, 117153239399868, 164645435263142, 96203369466693, 166616087882654,
        205644983988425, 125277927234390, 180594808697929, 217726205382779, 111098364960107,
        111269353374525, 195043859542647, 198338219920855, 165593256868517, 119636397902839,
        182745036965520, 87911325852916, 149721180726728, 142327432310149, 131227471504465,
        189330025192015, 137640888901460, 72074694802715, 126448579777460, 229646006526416,
        135243652966112, 81468841448047, 80945652987465, 150719042374209, 85492693266379,
        86237783487485, 217033404584457, 209219623788768, 190496743612849, 117622105000641,
        64456563271912, 115696696091885, 107250953072443, 234672645475072, 215947047040197,
        79734116792676, 134436294752329, 65305449791212, 69329756039049, 142434917168773,
        170532164705165, 239276918537750, 271434981041782,
    ],
    [
        50331650, 343597383682, 2, 1794, 13631490,
        64424509442, 2, 274, 1507330, 6710886402,
        29686813949954, 29, 118786, 587202562, 2542620639234,
        31, 9986, 47185922, 201863462914, 39,
        786, 3604482, 15300820994, 64871186038786, 61,
        249858, 1124073474, 4741643894786, 57, 18178,
        80740354, 339302416386, 65, 1298, 5701634,
        23890755586, 100055558127618, 93, 380930, 1660944386,
        6940667150338, 83, 26370, 114294786, 476741369858,
        91, 1810, 7798786, 32480690178, 135239930216450,
        125, 512002, 2197815298, 9139690405890, 109,
        34562, 147849218, 614180323330, 117, 2322,
        9895938, 41070624770, 125, 157, 643074,
        2734686210, 11338713661442, 135, 42754, 181403650,
        751619276802, 143, 0,
    ],
    [
        50331650, 343597383682, 2, 1794, 13631490,
        64424509442, 2, 274, 1507330, 6710886402,
        29686813949954, 29, 118786, 587202562, 2542620639234,
        4, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0, 0, 0,
        0, 0, 0,
    ],
    [
        974162178, 6881377600234, 429808106623, 15418953899452, 429860504378,
        110114517879931, 35301536784925, 110030875296893, 6914537819113, 382023550213,
        33038002950532, 6876929790694, 110271068921825, 8310193706711, 35301900276239,
        6979919664637, 573838, 27306788, 120451647733, 35274673778271,
        434, 228122136, 8603609396, 37442765213302, 724218,
        135376, 83672123366, 2615470467256, 4, 1571466,
        44109622, 189276058088, 35274673778288, 691, 530712731,
        12905135044, 55061814264381, 2885309, 201012, 173218004074,
        3716661032948, 5, 3060739, 60912457, 258100468444,
        35274673778313, 947, 959164663, 17206660691, 72680863315460,
        8032159, 266648, 294984387147, 4817851598640, 6,
        5041658, 77715291, 326924878800, 35274673778345, 1203,
        1513477933, 21508186338, 90165597333223, 18126012, 332284,
        448971272585, 5919042164332, 7, 7514223, 94518126,
        395749289156, 35274673778385, 0,
    ],
    [
        56517245158, 274949320140, 1119396290637, 10996282244770, 1039281144096,
        2319477633934, 35220935637146, 35226297517739, 1626267525277, 2690033101337,
        28588530332049, 780636603, 7022641876039, 57478035728179, 35236583342536,
        4433105092131, 0, 0, 0, 17610467819036,
        334414, 9831797270, 199863178934, 32986491450748, 227458961,
        3426760, 3600710191688, 2473972580874, 59, 67613464,
        42166114, 4272315452178, 17610467819769, 727805, 22807771167,
        298718950995, 50578677511997, 937553046, 4935138, 7438841598463,
        3573484222520, 82, 131432900, 73518383850, 5853964256844,
        17610467820823, 1271897, 41164044356, 397585155254, 68170863594223,
        2661759089, 6443516, 1677746280109, 4672995881994, 106,
        216269130, 116583473524, 7435613061511, 17610467822198, 1966667,
        64900616838, 496485853200, 85763049710188, 6083999091, 7951894,
        2485280884339, 5772507570407, 129, 322122154, 169524428785,
        9017261866177, 17610467823893, 0,
    ],
];

/// One recipe a line, as `elemfn_plan::Recipe` reads it.
pub const RECIPES: &str = "\
exp 1 portable32 direct=2 stored=3 degree=5 margin=1 unroll=255
exp 1 portable64 direct=1 stored=2 degree=9 margin=1 unroll=255
exp 1 aarch64 direct=1 stored=2 degree=9 margin=1 unroll=255
exp 1 adx direct=1 stored=2 degree=9 margin=1 unroll=255
exp 1 avx2 direct=2 stored=4 degree=5 margin=2 unroll=255
exp 1 lanes direct=1 stored=3 degree=9 margin=1 unroll=255
exp 2 portable32 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 portable64 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 aarch64 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 adx direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 avx2 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 lanes direct=2 stored=2 degree=9 margin=1 unroll=255
exp 3 portable32 narrow=5 stored=2 degree=7 margin=1 unroll=255
exp 3 portable64 direct=2 stored=2 degree=12 margin=1 unroll=255
exp 3 aarch64 narrow=3 stored=2 degree=9 margin=1 unroll=255
exp 3 adx narrow=3 stored=2 degree=9 margin=1 unroll=255
exp 3 avx2 narrow=2 scaled=3 degree=13 margin=2 unroll=255
exp 3 lanes direct=2 stored=2 degree=12 margin=1 unroll=255
exp 4 portable32 narrow=3 collected=3 degree=12 margin=1 unroll=0
exp 4 portable64 narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 4 aarch64 narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 4 adx narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 4 avx2 narrow=5 stored=2 degree=8 margin=1 unroll=255
exp 4 lanes direct=2 stored=2 degree=15 margin=1 unroll=255
exp 5 portable32 narrow=5 collected=2 degree=10 margin=1 unroll=0
exp 5 portable64 narrow=3 scaled=3 degree=14 margin=1 unroll=255
exp 5 aarch64 narrow=5 stored=2 degree=10 margin=1 unroll=255
exp 5 adx narrow=5 stored=2 degree=10 margin=1 unroll=255
exp 5 avx2 narrow=5 stored=2 degree=10 margin=1 unroll=0
exp 5 lanes narrow=4 stored=2 degree=12 margin=1 unroll=255
exp 6 portable32 narrow=5 collected=3 degree=12 margin=1 unroll=0
exp 6 portable64 narrow=6 stored=2 degree=10 margin=1 unroll=255
exp 6 aarch64 narrow=6 stored=2 degree=10 margin=1 unroll=255
exp 6 adx narrow=6 stored=2 degree=10 margin=1 unroll=255
exp 6 avx2 narrow=5 scaled=3 degree=12 margin=1 unroll=0
exp 6 lanes narrow=4 stored=2 degree=14 margin=1 unroll=255
exp 7 portable32 narrow=5 collected=3 degree=14 margin=1 unroll=0
exp 7 portable64 narrow=5 scaled=2 degree=14 margin=1 unroll=255
exp 7 aarch64 narrow=7 stored=2 degree=10 margin=1 unroll=255
exp 7 adx narrow=7 stored=2 degree=10 margin=1 unroll=255
exp 7 avx2 narrow=6 scaled=3 degree=12 margin=1 unroll=0
exp 7 lanes narrow=4 stored=2 degree=16 margin=3 unroll=0
exp 8 portable32 narrow=6 collected=3 degree=13 margin=1 unroll=0
exp 8 portable64 narrow=6 scaled=2 degree=13 margin=1 unroll=255
exp 8 aarch64 narrow=7 stored=2 degree=11 margin=1 unroll=255
exp 8 adx narrow=7 stored=2 degree=11 margin=1 unroll=255
exp 8 avx2 narrow=6 scaled=3 degree=13 margin=3 unroll=0
exp 8 lanes narrow=4 scaled=3 degree=18 margin=1 unroll=0
exp 9 portable32 narrow=7 collected=3 degree=13 margin=1 unroll=0
exp 9 portable64 narrow=6 scaled=2 degree=14 margin=1 unroll=255
exp 9 aarch64 narrow=6 collected=2 degree=14 margin=1 unroll=255
exp 9 adx narrow=7 stored=2 degree=13 margin=1 unroll=255
exp 9 avx2 narrow=6 scaled=3 degree=14 margin=1 unroll=0
exp 9 lanes narrow=6 scaled=3 degree=14 margin=1 unroll=0
exp 10 portable32 wide=8 collected=3 degree=15 margin=1 unroll=0
exp 10 portable64 wide=8 scaled=3 degree=15 margin=1 unroll=255
exp 10 aarch64 wide=12 stored=2 degree=10 margin=1 unroll=255
exp 10 adx wide=8 scaled=3 degree=15 margin=1 unroll=4
exp 10 avx2 wide=8 scaled=3 degree=15 margin=1 unroll=0
exp 10 ifma wide=7 scaled=3 degree=17 margin=1 unroll=255
exp 10 lanes wide=6 scaled=3 degree=19 margin=1 unroll=0
exp 11 portable32 wide=8 collected=3 degree=16 margin=1 unroll=0
exp 11 portable64 wide=8 scaled=3 degree=16 margin=1 unroll=255
exp 11 aarch64 wide=12 stored=2 degree=11 margin=1 unroll=255
exp 11 adx wide=8 collected=3 degree=16 margin=1 unroll=4
exp 11 avx2 wide=8 scaled=3 degree=16 margin=3 unroll=0
exp 11 ifma wide=7 scaled=5 degree=18 margin=1 unroll=255
exp 11 lanes wide=7 scaled=3 degree=18 margin=1 unroll=0
exp 12 portable32 wide=8 collected=3 degree=18 margin=1 unroll=0
exp 12 portable64 wide=8 scaled=3 degree=18 margin=1 unroll=255
exp 12 aarch64 wide=12 stored=2 degree=12 margin=1 unroll=255
exp 12 adx wide=8 scaled=3 degree=18 margin=1 unroll=4
exp 12 avx2 wide=9 scaled=3 degree=16 margin=1 unroll=0
exp 12 ifma wide=8 scaled=4 degree=18 margin=1 unroll=255
exp 12 lanes wide=8 scaled=3 degree=18 margin=1 unroll=0
exp 13 portable32 wide=8 collected=3 degree=19 margin=1 unroll=0
exp 13 portable64 wide=8 collected=3 degree=19 margin=1 unroll=0
exp 13 aarch64 wide=8 collected=3 degree=19 margin=1 unroll=6
exp 13 adx wide=8 scaled=3 degree=19 margin=1 unroll=4
exp 13 avx2 wide=9 scaled=3 degree=17 margin=1 unroll=0
exp 13 ifma wide=9 scaled=3 degree=17 margin=1 unroll=255
exp 13 lanes wide=8 scaled=3 degree=19 margin=1 unroll=0
exp 14 portable32 wide=12 collected=3 degree=14 margin=1 unroll=0
exp 14 portable64 wide=8 scaled=3 degree=20 margin=1 unroll=0
exp 14 aarch64 wide=9 collected=3 degree=18 margin=1 unroll=6
exp 14 adx wide=8 scaled=3 degree=20 margin=1 unroll=4
exp 14 avx2 wide=12 scaled=3 degree=14 margin=1 unroll=0
exp 14 ifma wide=9 scaled=4 degree=18 margin=1 unroll=255
exp 14 lanes wide=10 scaled=2 degree=17 margin=1 unroll=0
exp 15 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
exp 15 portable64 wide=8 collected=3 degree=22 margin=1 unroll=0
exp 15 aarch64 wide=9 collected=3 degree=20 margin=1 unroll=6
exp 15 adx wide=8 scaled=3 degree=22 margin=1 unroll=4
exp 15 avx2 wide=12 scaled=3 degree=15 margin=3 unroll=0
exp 15 ifma wide=10 scaled=4 degree=18 margin=1 unroll=0
exp 15 lanes wide=10 scaled=3 degree=18 margin=1 unroll=0
exp 16 portable32 wide=12 collected=3 degree=16 margin=1 unroll=0
exp 16 portable64 wide=12 collected=3 degree=16 margin=1 unroll=0
exp 16 aarch64 wide=12 collected=3 degree=16 margin=1 unroll=6
exp 16 adx wide=12 scaled=3 degree=16 margin=1 unroll=4
exp 16 avx2 wide=11 scaled=3 degree=17 margin=1 unroll=0
exp 16 ifma wide=10 scaled=4 degree=19 margin=1 unroll=0
exp 16 lanes wide=10 scaled=3 degree=19 margin=1 unroll=0
exp 17 portable32 wide=12 collected=3 degree=17 margin=1 unroll=0
exp 17 portable64 wide=12 scaled=3 degree=17 margin=1 unroll=0
exp 17 aarch64 wide=12 collected=3 degree=17 margin=1 unroll=6
exp 17 adx wide=12 scaled=3 degree=17 margin=1 unroll=4
exp 17 avx2 wide=11 scaled=3 degree=18 margin=1 unroll=0
exp 17 ifma wide=11 scaled=4 degree=18 margin=1 unroll=0
exp 17 lanes wide=11 scaled=3 degree=18 margin=1 unroll=0
exp 18 portable32 wide=12 collected=3 degree=18 margin=1 unroll=0
exp 18 portable64 wide=12 collected=2 degree=18 margin=1 unroll=0
exp 18 aarch64 wide=12 collected=3 degree=18 margin=1 unroll=6
exp 18 adx wide=12 scaled=3 degree=18 margin=1 unroll=4
exp 18 avx2 wide=11 scaled=3 degree=19 margin=2 unroll=0
exp 18 ifma wide=11 scaled=4 degree=19 margin=1 unroll=0
exp 18 lanes wide=11 scaled=3 degree=19 margin=1 unroll=0
exp 19 portable32 wide=12 collected=3 degree=19 margin=1 unroll=0
exp 19 portable64 wide=12 collected=3 degree=19 margin=1 unroll=0
exp 19 aarch64 wide=12 collected=3 degree=19 margin=1 unroll=6
exp 19 adx wide=12 collected=3 degree=19 margin=1 unroll=4
exp 19 avx2 wide=11 scaled=3 degree=20 margin=1 unroll=0
exp 19 ifma wide=12 scaled=3 degree=19 margin=1 unroll=0
exp 19 lanes wide=11 scaled=3 degree=20 margin=1 unroll=0
exp 20 portable32 wide=12 collected=3 degree=20 margin=1 unroll=0
exp 20 portable64 wide=12 scaled=3 degree=20 margin=1 unroll=0
exp 20 aarch64 wide=12 collected=3 degree=20 margin=1 unroll=6
exp 20 adx wide=12 scaled=3 degree=20 margin=1 unroll=4
exp 20 avx2 wide=12 scaled=4 degree=20 margin=1 unroll=0
exp 20 ifma wide=11 scaled=4 degree=21 margin=3 unroll=0
exp 20 lanes wide=10 scaled=3 degree=24 margin=3 unroll=0
exp 21 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 21 portable64 wide=12 collected=4 degree=21 margin=1 unroll=0
exp 21 aarch64 wide=12 collected=3 degree=21 margin=1 unroll=6
exp 21 adx wide=12 scaled=3 degree=21 margin=1 unroll=4
exp 21 avx2 wide=12 scaled=3 degree=21 margin=1 unroll=0
exp 21 ifma wide=11 scaled=3 degree=22 margin=1 unroll=0
exp 21 lanes wide=10 scaled=4 degree=25 margin=1 unroll=0
exp 22 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 22 portable64 wide=12 collected=2 degree=21 margin=1 unroll=0
exp 22 aarch64 wide=12 collected=3 degree=21 margin=1 unroll=6
exp 22 adx wide=12 scaled=3 degree=21 margin=1 unroll=4
exp 22 avx2 wide=12 scaled=3 degree=21 margin=3 unroll=0
exp 22 ifma wide=10 scaled=3 degree=26 margin=1 unroll=0
exp 22 lanes wide=10 scaled=3 degree=26 margin=1 unroll=0
exp 23 portable32 wide=12 collected=3 degree=22 margin=1 unroll=0
exp 23 portable64 wide=12 collected=3 degree=22 margin=1 unroll=0
exp 23 aarch64 wide=12 collected=3 degree=22 margin=1 unroll=6
exp 23 adx wide=12 collected=3 degree=22 margin=1 unroll=4
exp 23 avx2 wide=12 scaled=3 degree=22 margin=1 unroll=0
exp 23 ifma wide=11 scaled=3 degree=24 margin=1 unroll=0
exp 23 lanes wide=11 scaled=3 degree=24 margin=1 unroll=0
exp 24 portable32 wide=12 collected=3 degree=23 margin=1 unroll=0
exp 24 portable64 wide=12 collected=3 degree=23 margin=1 unroll=0
exp 24 aarch64 wide=12 collected=3 degree=23 margin=1 unroll=6
exp 24 adx wide=12 scaled=3 degree=23 margin=1 unroll=4
exp 24 avx2 wide=12 scaled=4 degree=23 margin=1 unroll=0
exp 24 ifma wide=11 scaled=3 degree=25 margin=1 unroll=0
exp 24 lanes wide=12 scaled=3 degree=23 margin=2 unroll=0
exp 25 portable32 wide=12 collected=3 degree=24 margin=1 unroll=0
exp 25 portable64 wide=12 collected=3 degree=24 margin=1 unroll=0
exp 25 aarch64 wide=12 collected=3 degree=24 margin=1 unroll=6
exp 25 adx wide=12 collected=3 degree=24 margin=1 unroll=4
exp 25 ifma wide=12 scaled=4 degree=24 margin=1 unroll=0
exp 25 lanes wide=11 scaled=3 degree=26 margin=2 unroll=0
exp 26 portable32 wide=12 collected=4 degree=25 margin=1 unroll=0
exp 26 portable64 wide=12 collected=4 degree=25 margin=1 unroll=0
exp 26 aarch64 wide=12 collected=3 degree=25 margin=1 unroll=6
exp 26 adx wide=12 collected=4 degree=25 margin=1 unroll=4
exp 26 ifma wide=12 scaled=4 degree=25 margin=1 unroll=0
exp 26 lanes wide=11 scaled=3 degree=27 margin=1 unroll=0
exp 27 portable32 wide=12 collected=4 degree=26 margin=1 unroll=0
exp 27 portable64 wide=12 collected=4 degree=26 margin=1 unroll=0
exp 27 aarch64 wide=12 collected=3 degree=26 margin=1 unroll=6
exp 27 adx wide=12 collected=4 degree=26 margin=1 unroll=4
exp 27 ifma wide=12 scaled=5 degree=26 margin=1 unroll=0
exp 27 lanes wide=12 scaled=3 degree=26 margin=2 unroll=0
exp 28 portable32 wide=12 collected=4 degree=27 margin=1 unroll=0
exp 28 portable64 wide=12 collected=4 degree=27 margin=1 unroll=0
exp 28 aarch64 wide=12 collected=3 degree=27 margin=1 unroll=6
exp 28 adx wide=12 collected=4 degree=27 margin=1 unroll=4
exp 28 ifma wide=12 scaled=5 degree=27 margin=1 unroll=0
exp 28 lanes wide=12 scaled=3 degree=27 margin=1 unroll=0
exp 29 portable32 wide=12 collected=4 degree=28 margin=1 unroll=0
exp 29 portable64 wide=12 collected=3 degree=28 margin=1 unroll=0
exp 29 aarch64 wide=12 collected=4 degree=28 margin=1 unroll=6
exp 29 adx wide=12 collected=4 degree=28 margin=1 unroll=4
exp 29 ifma wide=12 scaled=4 degree=28 margin=1 unroll=0
exp 29 lanes wide=12 scaled=3 degree=28 margin=1 unroll=0
exp 30 portable32 wide=12 collected=4 degree=29 margin=1 unroll=0
exp 30 portable64 wide=12 collected=4 degree=29 margin=1 unroll=0
exp 30 aarch64 wide=12 collected=4 degree=29 margin=1 unroll=6
exp 30 adx wide=12 collected=4 degree=29 margin=1 unroll=4
exp 30 ifma wide=12 scaled=4 degree=29 margin=1 unroll=0
exp 30 lanes wide=12 scaled=3 degree=29 margin=1 unroll=0
exp 31 portable32 wide=12 collected=4 degree=30 margin=1 unroll=0
exp 31 portable64 wide=12 collected=4 degree=30 margin=1 unroll=0
exp 31 aarch64 wide=12 collected=4 degree=30 margin=1 unroll=6
exp 31 adx wide=12 collected=4 degree=30 margin=1 unroll=4
exp 31 ifma wide=12 scaled=4 degree=30 margin=1 unroll=0
exp 31 lanes wide=12 scaled=3 degree=30 margin=1 unroll=0
exp 32 portable32 wide=12 collected=4 degree=31 margin=1 unroll=0
exp 32 portable64 wide=12 collected=4 degree=31 margin=1 unroll=0
exp 32 aarch64 wide=12 collected=3 degree=31 margin=1 unroll=12
exp 32 adx wide=12 collected=4 degree=31 margin=1 unroll=4
exp 32 ifma wide=12 scaled=4 degree=31 margin=1 unroll=0
exp 32 lanes wide=12 scaled=3 degree=31 margin=2 unroll=0
exp 33 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 33 portable64 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 33 aarch64 wide=12 collected=3 degree=32 margin=1 unroll=12
exp 33 adx wide=12 collected=4 degree=32 margin=1 unroll=4
exp 33 ifma wide=12 scaled=5 degree=32 margin=3 unroll=0
exp 33 lanes wide=12 scaled=5 degree=32 margin=3 unroll=0
exp 34 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 34 portable64 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 34 aarch64 wide=12 collected=4 degree=32 margin=1 unroll=12
exp 34 adx wide=12 collected=4 degree=32 margin=1 unroll=4
exp 34 ifma wide=12 scaled=5 degree=32 margin=1 unroll=0
exp 34 lanes wide=12 scaled=5 degree=32 margin=1 unroll=0
exp 35 portable32 wide=12 collected=4 degree=33 margin=1 unroll=0
exp 35 portable64 wide=12 collected=4 degree=33 margin=1 unroll=0
exp 35 aarch64 wide=12 collected=4 degree=33 margin=1 unroll=6
exp 35 adx wide=12 collected=4 degree=33 margin=1 unroll=4
exp 35 ifma wide=12 scaled=5 degree=33 margin=1 unroll=0
exp 35 lanes wide=11 scaled=5 degree=36 margin=1 unroll=0
exp 36 portable32 wide=12 collected=4 degree=34 margin=1 unroll=0
exp 36 portable64 wide=12 collected=4 degree=34 margin=1 unroll=0
exp 36 aarch64 wide=12 collected=4 degree=34 margin=1 unroll=6
exp 36 adx wide=12 collected=4 degree=34 margin=1 unroll=4
exp 36 ifma wide=12 scaled=5 degree=34 margin=1 unroll=0
exp 36 lanes wide=12 scaled=5 degree=34 margin=2 unroll=0
exp 37 portable32 wide=12 collected=4 degree=35 margin=1 unroll=0
exp 37 portable64 wide=12 collected=5 degree=35 margin=1 unroll=0
exp 37 aarch64 wide=12 collected=4 degree=35 margin=2 unroll=6
exp 37 adx wide=12 collected=4 degree=35 margin=2 unroll=4
exp 37 ifma wide=12 scaled=4 degree=35 margin=1 unroll=0
exp 37 lanes wide=12 scaled=4 degree=35 margin=1 unroll=0
exp 38 portable32 wide=12 collected=4 degree=36 margin=1 unroll=0
exp 38 portable64 wide=12 collected=4 degree=36 margin=2 unroll=0
exp 38 aarch64 wide=12 collected=4 degree=36 margin=2 unroll=6
exp 38 adx wide=12 collected=4 degree=36 margin=2 unroll=4
exp 38 ifma wide=12 scaled=5 degree=36 margin=1 unroll=0
exp 38 lanes wide=12 scaled=5 degree=36 margin=1 unroll=0
exp 39 portable32 wide=12 collected=4 degree=37 margin=1 unroll=0
exp 39 portable64 wide=12 collected=4 degree=37 margin=1 unroll=0
exp 39 aarch64 wide=12 collected=4 degree=37 margin=1 unroll=6
exp 39 adx wide=12 collected=4 degree=37 margin=1 unroll=4
exp 39 ifma wide=12 scaled=4 degree=37 margin=1 unroll=0
exp 39 lanes wide=11 scaled=5 degree=40 margin=1 unroll=0
exp 40 portable32 wide=12 collected=4 degree=38 margin=1 unroll=0
exp 40 portable64 wide=12 collected=4 degree=38 margin=1 unroll=0
exp 40 aarch64 wide=12 collected=4 degree=38 margin=1 unroll=6
exp 40 adx wide=12 collected=4 degree=38 margin=1 unroll=4
exp 40 ifma wide=12 scaled=4 degree=38 margin=1 unroll=0
exp 40 lanes wide=12 scaled=5 degree=38 margin=2 unroll=0
exp 41 portable32 wide=12 collected=4 degree=39 margin=1 unroll=0
exp 41 portable64 wide=12 collected=4 degree=39 margin=1 unroll=0
exp 41 aarch64 wide=12 collected=4 degree=39 margin=1 unroll=6
exp 41 adx wide=12 collected=4 degree=39 margin=1 unroll=4
exp 41 ifma wide=12 scaled=5 degree=39 margin=1 unroll=0
exp 41 lanes wide=12 scaled=5 degree=39 margin=1 unroll=0
exp 42 portable32 wide=12 collected=4 degree=40 margin=1 unroll=0
exp 42 portable64 wide=12 collected=4 degree=40 margin=1 unroll=0
exp 42 aarch64 wide=12 collected=4 degree=40 margin=1 unroll=6
exp 42 adx wide=12 collected=5 degree=40 margin=1 unroll=4
exp 42 ifma wide=12 scaled=5 degree=40 margin=1 unroll=0
exp 42 lanes wide=12 scaled=5 degree=40 margin=2 unroll=0
exp 43 portable32 wide=12 collected=4 degree=41 margin=1 unroll=0
exp 43 portable64 wide=12 collected=4 degree=41 margin=1 unroll=0
exp 43 aarch64 wide=12 collected=4 degree=41 margin=1 unroll=6
exp 43 adx wide=12 collected=4 degree=41 margin=1 unroll=4
exp 43 ifma wide=12 scaled=5 degree=41 margin=1 unroll=0
exp 43 lanes wide=12 scaled=5 degree=41 margin=1 unroll=0
exp 44 portable32 wide=12 collected=4 degree=42 margin=2 unroll=0
exp 44 portable64 wide=12 collected=4 degree=42 margin=1 unroll=0
exp 44 aarch64 wide=12 collected=4 degree=42 margin=1 unroll=6
exp 44 adx wide=12 collected=4 degree=42 margin=1 unroll=4
exp 44 ifma wide=12 scaled=5 degree=42 margin=1 unroll=0
exp 44 lanes wide=12 scaled=5 degree=42 margin=1 unroll=0
exp 45 portable32 wide=12 collected=4 degree=43 margin=2 unroll=0
exp 45 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 45 aarch64 wide=12 collected=4 degree=43 margin=1 unroll=6
exp 45 adx wide=12 collected=4 degree=43 margin=1 unroll=4
exp 45 ifma wide=12 scaled=5 degree=43 margin=1 unroll=0
exp 45 lanes wide=12 scaled=5 degree=43 margin=1 unroll=0
exp 46 portable32 wide=12 collected=4 degree=43 margin=2 unroll=0
exp 46 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 46 aarch64 wide=12 collected=4 degree=43 margin=1 unroll=6
exp 46 adx wide=12 collected=4 degree=43 margin=1 unroll=4
exp 46 ifma wide=12 scaled=5 degree=43 margin=3 unroll=0
exp 46 lanes wide=12 scaled=5 degree=43 margin=3 unroll=0
exp 47 portable32 wide=12 collected=4 degree=44 margin=2 unroll=0
exp 47 portable64 wide=12 collected=4 degree=44 margin=1 unroll=0
exp 47 aarch64 wide=12 collected=4 degree=44 margin=1 unroll=6
exp 47 adx wide=12 collected=4 degree=44 margin=1 unroll=4
exp 47 ifma wide=12 scaled=5 degree=44 margin=1 unroll=0
exp 47 lanes wide=12 scaled=5 degree=44 margin=1 unroll=0
exp 48 portable32 wide=12 collected=4 degree=45 margin=2 unroll=0
exp 48 portable64 wide=12 collected=4 degree=45 margin=1 unroll=0
exp 48 aarch64 wide=12 collected=4 degree=45 margin=1 unroll=6
exp 48 adx wide=12 collected=5 degree=45 margin=1 unroll=4
exp 48 ifma wide=12 scaled=5 degree=45 margin=1 unroll=0
exp 48 lanes wide=12 scaled=5 degree=45 margin=1 unroll=0
exp 49 portable32 wide=12 collected=5 degree=46 margin=1 unroll=0
exp 49 portable64 wide=12 collected=5 degree=46 margin=1 unroll=0
exp 49 aarch64 wide=12 collected=4 degree=46 margin=1 unroll=6
exp 49 adx wide=12 collected=5 degree=46 margin=1 unroll=4
exp 49 ifma wide=12 scaled=5 degree=46 margin=1 unroll=0
exp 49 lanes wide=12 scaled=5 degree=46 margin=2 unroll=0
exp 50 portable32 wide=12 collected=5 degree=47 margin=1 unroll=0
exp 50 portable64 wide=12 collected=5 degree=47 margin=1 unroll=0
exp 50 aarch64 wide=12 collected=4 degree=47 margin=1 unroll=6
exp 50 adx wide=12 collected=5 degree=47 margin=1 unroll=4
exp 50 ifma wide=12 scaled=5 degree=47 margin=1 unroll=0
exp 50 lanes wide=12 scaled=5 degree=47 margin=3 unroll=0
exp 51 portable32 wide=12 collected=5 degree=48 margin=1 unroll=0
exp 51 portable64 wide=12 collected=5 degree=48 margin=1 unroll=0
exp 51 aarch64 wide=12 collected=4 degree=48 margin=1 unroll=6
exp 51 adx wide=12 collected=5 degree=48 margin=1 unroll=4
exp 51 ifma wide=12 scaled=5 degree=48 margin=1 unroll=0
exp 51 lanes wide=12 scaled=4 degree=48 margin=1 unroll=0
exp 52 portable32 wide=12 collected=5 degree=49 margin=1 unroll=0
exp 52 portable64 wide=12 collected=4 degree=49 margin=1 unroll=0
exp 52 aarch64 wide=12 collected=5 degree=49 margin=1 unroll=6
exp 52 adx wide=12 collected=5 degree=49 margin=1 unroll=4
exp 52 ifma wide=12 scaled=5 degree=49 margin=1 unroll=0
exp 52 lanes wide=12 scaled=5 degree=49 margin=1 unroll=0
exp 53 portable32 wide=12 collected=5 degree=50 margin=2 unroll=0
exp 53 portable64 wide=12 collected=5 degree=50 margin=1 unroll=0
exp 53 aarch64 wide=12 collected=5 degree=50 margin=1 unroll=6
exp 53 adx wide=12 collected=5 degree=50 margin=1 unroll=4
exp 53 ifma wide=12 scaled=5 degree=50 margin=1 unroll=0
exp 53 lanes wide=12 scaled=5 degree=50 margin=2 unroll=0
exp 54 portable32 wide=12 collected=5 degree=51 margin=1 unroll=0
exp 54 portable64 wide=12 collected=5 degree=51 margin=1 unroll=0
exp 54 aarch64 wide=12 collected=5 degree=51 margin=1 unroll=6
exp 54 adx wide=12 collected=5 degree=51 margin=1 unroll=4
exp 54 ifma wide=12 scaled=6 degree=51 margin=1 unroll=0
exp 54 lanes wide=12 scaled=5 degree=51 margin=1 unroll=0
exp 55 portable32 wide=12 collected=5 degree=52 margin=1 unroll=0
exp 55 portable64 wide=12 collected=5 degree=52 margin=2 unroll=0
exp 55 aarch64 wide=12 collected=5 degree=52 margin=2 unroll=6
exp 55 adx wide=12 collected=5 degree=52 margin=2 unroll=4
exp 55 ifma wide=12 scaled=5 degree=52 margin=1 unroll=0
exp 55 lanes wide=12 scaled=5 degree=52 margin=2 unroll=0
exp 56 portable32 wide=12 collected=5 degree=53 margin=1 unroll=0
exp 56 portable64 wide=12 collected=5 degree=53 margin=2 unroll=0
exp 56 aarch64 wide=12 collected=5 degree=53 margin=2 unroll=6
exp 56 adx wide=12 collected=5 degree=53 margin=2 unroll=4
exp 56 ifma wide=12 scaled=6 degree=53 margin=1 unroll=0
exp 56 lanes wide=12 scaled=5 degree=53 margin=1 unroll=0
exp 57 portable32 wide=12 collected=5 degree=53 margin=2 unroll=0
exp 57 portable64 wide=12 collected=5 degree=53 margin=2 unroll=0
exp 57 aarch64 wide=12 collected=5 degree=53 margin=2 unroll=6
exp 57 adx wide=12 collected=5 degree=53 margin=2 unroll=4
exp 57 ifma wide=12 scaled=6 degree=53 margin=1 unroll=0
exp 57 lanes wide=12 scaled=6 degree=53 margin=1 unroll=0
exp 58 portable32 wide=12 collected=5 degree=54 margin=2 unroll=0
exp 58 portable64 wide=12 collected=5 degree=54 margin=2 unroll=0
exp 58 aarch64 wide=12 collected=5 degree=54 margin=2 unroll=6
exp 58 adx wide=12 collected=5 degree=54 margin=2 unroll=4
exp 58 ifma wide=12 scaled=6 degree=54 margin=1 unroll=0
exp 58 lanes wide=12 scaled=5 degree=54 margin=1 unroll=0
exp 59 portable32 wide=12 collected=5 degree=55 margin=3 unroll=0
exp 59 portable64 wide=12 collected=5 degree=55 margin=2 unroll=0
exp 59 aarch64 wide=12 collected=5 degree=55 margin=2 unroll=6
exp 59 adx wide=12 collected=5 degree=55 margin=2 unroll=4
exp 59 ifma wide=12 scaled=5 degree=55 margin=3 unroll=0
exp 59 lanes wide=12 scaled=5 degree=55 margin=3 unroll=0
exp 60 portable32 wide=12 collected=5 degree=56 margin=3 unroll=0
exp 60 portable64 wide=12 collected=5 degree=56 margin=2 unroll=0
exp 60 aarch64 wide=12 collected=5 degree=56 margin=2 unroll=6
exp 60 adx wide=12 collected=5 degree=56 margin=2 unroll=4
exp 60 ifma wide=12 scaled=5 degree=56 margin=1 unroll=0
exp 60 lanes wide=12 scaled=6 degree=56 margin=1 unroll=0
exp 61 portable32 wide=12 collected=5 degree=57 margin=2 unroll=0
exp 61 portable64 wide=12 collected=6 degree=57 margin=2 unroll=0
exp 61 aarch64 wide=12 collected=5 degree=57 margin=2 unroll=6
exp 61 adx wide=12 collected=5 degree=57 margin=2 unroll=4
exp 61 ifma wide=12 scaled=6 degree=57 margin=1 unroll=0
exp 61 lanes wide=12 scaled=5 degree=57 margin=1 unroll=0
exp 62 portable32 wide=12 collected=5 degree=58 margin=3 unroll=0
exp 62 portable64 wide=12 collected=5 degree=58 margin=1 unroll=0
exp 62 aarch64 wide=12 collected=5 degree=58 margin=1 unroll=6
exp 62 adx wide=12 collected=5 degree=58 margin=1 unroll=4
exp 62 ifma wide=12 scaled=6 degree=58 margin=1 unroll=0
exp 62 lanes wide=12 scaled=5 degree=58 margin=2 unroll=0
exp 63 portable32 wide=12 collected=5 degree=59 margin=3 unroll=0
exp 63 portable64 wide=12 collected=5 degree=59 margin=1 unroll=0
exp 63 aarch64 wide=12 collected=5 degree=59 margin=1 unroll=6
exp 63 adx wide=12 collected=5 degree=59 margin=1 unroll=4
exp 63 ifma wide=12 scaled=6 degree=59 margin=2 unroll=0
exp 63 lanes wide=12 scaled=7 degree=59 margin=2 unroll=0
exp 64 portable32 wide=12 collected=5 degree=60 margin=3 unroll=0
exp 64 portable64 wide=12 collected=5 degree=60 margin=1 unroll=0
exp 64 aarch64 wide=12 collected=5 degree=60 margin=1 unroll=6
exp 64 adx wide=12 collected=5 degree=60 margin=1 unroll=4
exp 64 ifma wide=12 scaled=6 degree=60 margin=1 unroll=0
exp 64 lanes wide=12 scaled=5 degree=60 margin=2 unroll=0
exp 65 portable32 wide=12 collected=5 degree=61 margin=3 unroll=0
exp 65 portable64 wide=12 collected=4 degree=61 margin=1 unroll=0
exp 65 aarch64 wide=12 collected=5 degree=61 margin=1 unroll=6
exp 65 adx wide=12 collected=5 degree=61 margin=1 unroll=4
exp 65 ifma wide=12 scaled=6 degree=61 margin=1 unroll=0
exp 65 lanes wide=12 scaled=5 degree=61 margin=1 unroll=0
exp 66 portable32 wide=12 collected=5 degree=62 margin=3 unroll=0
exp 66 portable64 wide=12 collected=4 degree=62 margin=1 unroll=0
exp 66 aarch64 wide=12 collected=5 degree=62 margin=1 unroll=6
exp 66 adx wide=12 collected=5 degree=62 margin=1 unroll=4
exp 66 ifma wide=12 scaled=6 degree=62 margin=1 unroll=0
exp 66 lanes wide=12 scaled=5 degree=62 margin=2 unroll=0
exp 67 portable32 wide=12 collected=5 degree=62 margin=3 unroll=0
exp 67 portable64 wide=12 collected=5 degree=62 margin=1 unroll=0
exp 67 aarch64 wide=12 collected=5 degree=62 margin=1 unroll=6
exp 67 adx wide=12 collected=5 degree=62 margin=1 unroll=4
exp 67 ifma wide=12 scaled=6 degree=62 margin=1 unroll=0
exp 67 lanes wide=12 scaled=5 degree=62 margin=3 unroll=0
exp 68 portable32 wide=12 collected=5 degree=63 margin=3 unroll=0
exp 68 portable64 wide=12 collected=5 degree=63 margin=1 unroll=0
exp 68 aarch64 wide=12 collected=5 degree=63 margin=1 unroll=6
exp 68 adx wide=12 collected=5 degree=63 margin=1 unroll=4
exp 68 ifma wide=12 scaled=6 degree=63 margin=1 unroll=0
exp 68 lanes wide=12 scaled=6 degree=63 margin=2 unroll=0
exp 69 portable32 wide=12 collected=5 degree=64 margin=3 unroll=0
exp 69 portable64 wide=12 collected=4 degree=64 margin=1 unroll=0
exp 69 aarch64 wide=12 collected=5 degree=64 margin=1 unroll=6
exp 69 adx wide=12 collected=5 degree=64 margin=1 unroll=4
exp 69 ifma wide=12 scaled=5 degree=64 margin=1 unroll=0
exp 69 lanes wide=12 scaled=5 degree=64 margin=1 unroll=0
exp 70 portable32 wide=12 collected=5 degree=65 margin=3 unroll=0
exp 70 portable64 wide=12 collected=5 degree=65 margin=1 unroll=0
exp 70 aarch64 wide=12 collected=5 degree=65 margin=1 unroll=6
exp 70 adx wide=12 collected=5 degree=65 margin=1 unroll=4
exp 70 ifma wide=12 scaled=6 degree=65 margin=1 unroll=0
exp 70 lanes wide=12 scaled=6 degree=65 margin=1 unroll=0
exp 71 portable32 wide=12 collected=5 degree=66 margin=3 unroll=0
exp 71 portable64 wide=12 collected=5 degree=66 margin=1 unroll=0
exp 71 aarch64 wide=12 collected=5 degree=66 margin=1 unroll=6
exp 71 adx wide=12 collected=5 degree=66 margin=1 unroll=4
exp 71 ifma wide=12 scaled=6 degree=66 margin=1 unroll=0
exp 71 lanes wide=12 scaled=5 degree=66 margin=2 unroll=0
exp 72 portable32 wide=12 collected=5 degree=67 margin=3 unroll=0
exp 72 portable64 wide=12 collected=5 degree=67 margin=1 unroll=0
exp 72 aarch64 wide=12 collected=5 degree=67 margin=1 unroll=6
exp 72 adx wide=12 collected=5 degree=67 margin=1 unroll=4
exp 72 ifma wide=12 scaled=6 degree=67 margin=3 unroll=0
exp 72 lanes wide=12 scaled=5 degree=67 margin=3 unroll=0
exp 73 portable32 wide=12 collected=5 degree=68 margin=3 unroll=0
exp 73 portable64 wide=12 collected=5 degree=68 margin=1 unroll=0
exp 73 aarch64 wide=12 collected=5 degree=68 margin=1 unroll=6
exp 73 adx wide=12 collected=5 degree=68 margin=1 unroll=4
exp 73 ifma wide=12 scaled=6 degree=68 margin=1 unroll=0
exp 73 lanes wide=12 scaled=6 degree=68 margin=1 unroll=0
log 1 portable32 narrow=2 stored=2 degree=6 margin=1 unroll=255
log 1 portable64 narrow=1 stored=2 degree=10 margin=2 unroll=255
log 1 aarch64 narrow=1 stored=2 degree=10 margin=2 unroll=255
log 1 adx narrow=1 stored=2 degree=10 margin=2 unroll=255
log 1 avx2 narrow=1 stored=2 degree=10 margin=1 unroll=255 scout
log 1 lanes narrow=1 stored=2 degree=10 margin=1 unroll=255
log 2 portable32 narrow=3 stored=2 degree=7 margin=1 unroll=255
log 2 portable64 narrow=2 stored=2 degree=10 margin=1 unroll=255
log 2 aarch64 narrow=2 stored=2 degree=10 margin=1 unroll=255
log 2 adx narrow=2 stored=2 degree=10 margin=1 unroll=255
log 2 avx2 narrow=2 stored=2 degree=10 margin=1 unroll=255 scout
log 2 lanes narrow=2 stored=2 degree=10 margin=1 unroll=255 scout
log 3 portable32 narrow=5 stored=2 degree=7 margin=1 unroll=255
log 3 portable64 narrow=3 stored=2 degree=10 margin=1 unroll=255
log 3 aarch64 narrow=3 stored=2 degree=10 margin=1 unroll=255
log 3 adx narrow=3 stored=3 degree=10 margin=1 unroll=255
log 3 avx2 narrow=3 stored=2 degree=10 margin=1 unroll=255 scout
log 3 lanes narrow=2 stored=2 degree=15 margin=1 unroll=255
log 4 portable32 narrow=4 collected=2 degree=10 margin=1 unroll=0
log 4 portable64 narrow=3 stored=3 degree=13 margin=1 unroll=255
log 4 aarch64 narrow=5 stored=2 degree=9 margin=1 unroll=255
log 4 adx narrow=3 stored=3 degree=13 margin=1 unroll=255 scout
log 4 avx2 narrow=4 stored=2 degree=10 margin=1 unroll=255 scout
log 4 lanes narrow=3 stored=2 degree=13 margin=1 unroll=255
log 5 portable32 narrow=4 collected=3 degree=12 margin=1 unroll=0
log 5 portable64 narrow=4 stored=2 degree=12 margin=1 unroll=255
log 5 aarch64 narrow=6 stored=2 degree=9 margin=1 unroll=255
log 5 adx narrow=4 stored=2 degree=12 margin=1 unroll=255 scout
log 5 avx2 narrow=5 stored=3 degree=11 margin=1 unroll=0 scout
log 5 lanes narrow=4 stored=3 degree=12 margin=1 unroll=255
log 6 portable32 narrow=6 collected=3 degree=10 margin=1 unroll=0
log 6 portable64 narrow=5 stored=3 degree=13 margin=1 unroll=255
log 6 aarch64 narrow=7 stored=2 degree=9 margin=1 unroll=255
log 6 adx narrow=5 stored=3 degree=13 margin=1 unroll=255 scout
log 6 avx2 narrow=5 scaled=3 degree=13 margin=1 unroll=0 scout
log 6 lanes narrow=4 stored=2 degree=15 margin=1 unroll=255 scout
log 7 portable32 narrow=6 collected=3 degree=12 margin=1 unroll=0
log 7 portable64 narrow=7 stored=2 degree=10 margin=1 unroll=255
log 7 aarch64 narrow=7 stored=2 degree=10 margin=1 unroll=255
log 7 adx narrow=6 stored=2 degree=12 margin=1 unroll=255 scout
log 7 avx2 narrow=5 scaled=3 degree=15 margin=2 unroll=0 scout
log 7 lanes narrow=4 scaled=4 degree=17 margin=1 unroll=0
log 8 portable32 narrow=7 collected=3 degree=12 margin=1 unroll=0
log 8 portable64 narrow=7 stored=2 degree=12 margin=1 unroll=255
log 8 aarch64 narrow=7 stored=2 degree=12 margin=1 unroll=255
log 8 adx narrow=7 stored=2 degree=12 margin=1 unroll=255 scout
log 8 avx2 narrow=5 scaled=3 degree=16 margin=1 unroll=0 scout
log 8 lanes narrow=4 scaled=4 degree=19 margin=1 unroll=0 scout
log 9 portable32 narrow=7 collected=3 degree=13 margin=1 unroll=0
log 9 portable64 narrow=7 stored=3 degree=13 margin=1 unroll=255
log 9 aarch64 narrow=7 stored=2 degree=13 margin=1 unroll=255
log 9 adx narrow=7 stored=3 degree=13 margin=1 unroll=255 scout
log 9 avx2 narrow=7 scaled=3 degree=13 margin=1 unroll=0 scout
log 9 lanes narrow=4 scaled=4 degree=22 margin=1 unroll=0 scout
log 10 portable32 wide=8 collected=3 degree=16 margin=1 unroll=0
log 10 portable64 wide=6 scaled=4 degree=20 margin=1 unroll=255
log 10 aarch64 wide=12 stored=3 degree=11 margin=1 unroll=255
log 10 adx wide=6 scaled=4 degree=20 margin=1 unroll=4 scout
log 10 avx2 wide=7 scaled=3 degree=18 margin=1 unroll=0 scout
log 10 ifma wide=7 scaled=4 degree=18 margin=1 unroll=255 scout
log 10 lanes wide=6 scaled=3 degree=20 margin=1 unroll=0 scout
log 11 portable32 wide=8 collected=3 degree=17 margin=1 unroll=0
log 11 portable64 wide=6 scaled=4 degree=22 margin=1 unroll=255
log 11 aarch64 wide=12 stored=3 degree=12 margin=1 unroll=255
log 11 adx wide=6 scaled=4 degree=22 margin=1 unroll=4 scout
log 11 avx2 wide=7 scaled=3 degree=19 margin=1 unroll=0 scout
log 11 ifma wide=8 scaled=3 degree=17 margin=1 unroll=255 scout
log 11 lanes wide=6 scaled=3 degree=22 margin=1 unroll=0 scout
log 12 portable32 wide=12 collected=3 degree=13 margin=1 unroll=0
log 12 portable64 wide=8 scaled=3 degree=19 margin=1 unroll=255
log 12 aarch64 wide=12 stored=3 degree=13 margin=1 unroll=255
log 12 adx wide=8 scaled=3 degree=19 margin=1 unroll=4 scout
log 12 avx2 wide=7 scaled=3 degree=21 margin=1 unroll=0 scout
log 12 ifma wide=7 scaled=4 degree=21 margin=1 unroll=255 scout
log 12 lanes wide=6 scaled=3 degree=24 margin=1 unroll=0 scout
log 13 portable32 wide=12 collected=3 degree=14 margin=1 unroll=0
log 13 portable64 wide=9 scaled=3 degree=18 margin=1 unroll=0
log 13 aarch64 wide=8 collected=3 degree=20 margin=1 unroll=6 scout
log 13 adx wide=8 scaled=3 degree=20 margin=1 unroll=4 scout
log 13 avx2 wide=8 scaled=3 degree=20 margin=1 unroll=0 scout
log 13 ifma wide=8 scaled=4 degree=20 margin=1 unroll=255 scout
log 13 lanes wide=7 scaled=3 degree=23 margin=1 unroll=0 scout
log 14 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
log 14 portable64 wide=9 collected=3 degree=19 margin=1 unroll=0
log 14 aarch64 wide=9 collected=3 degree=19 margin=1 unroll=6 scout
log 14 adx wide=8 scaled=3 degree=22 margin=1 unroll=4 scout
log 14 avx2 wide=9 scaled=3 degree=19 margin=1 unroll=0 scout
log 14 ifma wide=7 scaled=4 degree=24 margin=1 unroll=255 scout
log 14 lanes wide=7 scaled=3 degree=24 margin=1 unroll=0 scout
log 15 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
log 15 portable64 wide=9 collected=3 degree=21 margin=1 unroll=0
log 15 aarch64 wide=12 collected=3 degree=15 margin=1 unroll=6 scout
log 15 adx wide=8 scaled=3 degree=23 margin=1 unroll=4 scout
log 15 avx2 wide=11 scaled=3 degree=17 margin=1 unroll=0 scout
log 15 ifma wide=8 scaled=3 degree=23 margin=1 unroll=0 scout
log 15 lanes wide=7 scaled=3 degree=26 margin=1 unroll=0 scout
log 16 portable32 wide=12 collected=3 degree=16 margin=1 unroll=0
log 16 portable64 wide=12 collected=4 degree=16 margin=1 unroll=0
log 16 aarch64 wide=12 collected=3 degree=16 margin=1 unroll=6 scout
log 16 adx wide=9 scaled=3 degree=22 margin=1 unroll=4 scout
log 16 avx2 wide=11 scaled=3 degree=18 margin=1 unroll=0 scout
log 16 ifma wide=8 scaled=4 degree=25 margin=1 unroll=0 scout
log 16 lanes wide=10 scaled=3 degree=20 margin=2 unroll=0 scout
log 17 portable32 wide=12 collected=3 degree=17 margin=1 unroll=0
log 17 portable64 wide=12 collected=3 degree=17 margin=1 unroll=0
log 17 aarch64 wide=12 collected=3 degree=17 margin=1 unroll=6 scout
log 17 adx wide=12 scaled=3 degree=17 margin=1 unroll=4 scout
log 17 avx2 wide=11 scaled=3 degree=19 margin=1 unroll=0 scout
log 17 ifma wide=10 scaled=4 degree=21 margin=1 unroll=0 scout
log 17 lanes wide=10 scaled=3 degree=21 margin=1 unroll=0 scout
log 18 portable32 wide=12 collected=3 degree=18 margin=1 unroll=0
log 18 portable64 wide=12 collected=3 degree=18 margin=1 unroll=0
log 18 aarch64 wide=12 collected=3 degree=18 margin=1 unroll=6 scout
log 18 adx wide=12 scaled=3 degree=18 margin=1 unroll=4 scout
log 18 avx2 wide=11 scaled=3 degree=20 margin=2 unroll=0 scout
log 18 ifma wide=8 scaled=3 degree=28 margin=1 unroll=0 scout
log 18 lanes wide=10 scaled=3 degree=23 margin=1 unroll=0 scout
log 19 portable32 wide=12 collected=3 degree=19 margin=1 unroll=0
log 19 portable64 wide=12 collected=3 degree=19 margin=1 unroll=0
log 19 aarch64 wide=12 collected=3 degree=19 margin=1 unroll=6 scout
log 19 adx wide=12 scaled=3 degree=19 margin=1 unroll=4 scout
log 19 avx2 wide=11 scaled=3 degree=21 margin=2 unroll=0 scout
log 19 ifma wide=10 scaled=5 degree=24 margin=1 unroll=0 scout
log 19 lanes wide=10 scaled=3 degree=24 margin=1 unroll=0 scout
log 20 portable32 wide=12 collected=3 degree=20 margin=1 unroll=0
log 20 portable64 wide=12 collected=3 degree=20 margin=1 unroll=0
log 20 aarch64 wide=12 collected=3 degree=20 margin=1 unroll=6 scout
log 20 adx wide=12 scaled=3 degree=20 margin=1 unroll=4 scout
log 20 avx2 wide=11 scaled=3 degree=22 margin=1 unroll=0 scout
log 20 ifma wide=10 scaled=4 degree=25 margin=1 unroll=0 scout
log 20 lanes wide=10 scaled=3 degree=25 margin=1 unroll=0 scout
log 21 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
log 21 portable64 wide=12 collected=3 degree=21 margin=1 unroll=0
log 21 aarch64 wide=12 collected=3 degree=21 margin=1 unroll=6 scout
log 21 adx wide=12 scaled=3 degree=21 margin=1 unroll=4 scout
log 21 avx2 wide=12 scaled=3 degree=21 margin=1 unroll=0 scout
log 21 ifma wide=10 scaled=4 degree=26 margin=1 unroll=0 scout
log 21 lanes wide=10 scaled=3 degree=26 margin=1 unroll=0 scout
log 22 portable32 wide=12 collected=3 degree=22 margin=1 unroll=0
log 22 portable64 wide=12 collected=3 degree=22 margin=1 unroll=0
log 22 aarch64 wide=12 collected=3 degree=22 margin=1 unroll=6 scout
log 22 adx wide=12 collected=3 degree=22 margin=1 unroll=4 scout
log 22 avx2 wide=12 scaled=3 degree=22 margin=3 unroll=0 scout
log 22 ifma wide=10 scaled=4 degree=27 margin=1 unroll=0 scout
log 22 lanes wide=10 scaled=3 degree=27 margin=1 unroll=0 scout
log 23 portable32 wide=12 collected=3 degree=23 margin=1 unroll=0
log 23 portable64 wide=12 collected=3 degree=23 margin=1 unroll=0
log 23 aarch64 wide=12 collected=3 degree=23 margin=1 unroll=6 scout
log 23 adx wide=12 collected=4 degree=23 margin=1 unroll=4 scout
log 23 avx2 wide=12 scaled=3 degree=23 margin=1 unroll=0 scout
log 23 ifma wide=10 scaled=4 degree=29 margin=1 unroll=0 scout
log 23 lanes wide=10 scaled=4 degree=29 margin=1 unroll=0 scout
log 24 portable32 wide=12 collected=3 degree=24 margin=1 unroll=0
log 24 portable64 wide=12 collected=3 degree=24 margin=2 unroll=0
log 24 aarch64 wide=12 collected=3 degree=24 margin=1 unroll=6 scout
log 24 adx wide=12 collected=3 degree=24 margin=1 unroll=4 scout
log 24 avx2 wide=12 scaled=3 degree=24 margin=1 unroll=0 scout
log 24 ifma wide=10 scaled=4 degree=30 margin=1 unroll=0 scout
log 24 lanes wide=10 scaled=4 degree=30 margin=1 unroll=0 scout
log 25 portable32 wide=12 collected=4 degree=25 margin=1 unroll=0
log 25 portable64 wide=12 collected=4 degree=25 margin=1 unroll=0
log 25 aarch64 wide=12 collected=3 degree=25 margin=1 unroll=6 scout
log 25 adx wide=12 collected=4 degree=25 margin=1 unroll=4 scout
log 25 ifma wide=12 scaled=4 degree=25 margin=1 unroll=0 scout
log 25 lanes wide=10 scaled=4 degree=31 margin=1 unroll=0 scout
log 26 portable32 wide=12 collected=4 degree=26 margin=1 unroll=0
log 26 portable64 wide=12 collected=4 degree=26 margin=1 unroll=0
log 26 aarch64 wide=12 collected=3 degree=26 margin=1 unroll=6 scout
log 26 adx wide=12 collected=4 degree=26 margin=1 unroll=4 scout
log 26 ifma wide=12 scaled=4 degree=26 margin=1 unroll=0 scout
log 26 lanes wide=10 scaled=3 degree=32 margin=1 unroll=0 scout
log 27 portable32 wide=12 collected=4 degree=27 margin=1 unroll=0
log 27 portable64 wide=12 collected=4 degree=27 margin=1 unroll=0
log 27 aarch64 wide=12 collected=3 degree=27 margin=1 unroll=6 scout
log 27 adx wide=12 collected=4 degree=27 margin=1 unroll=4 scout
log 27 ifma wide=12 scaled=4 degree=27 margin=1 unroll=0 scout
log 27 lanes wide=10 scaled=4 degree=33 margin=1 unroll=0 scout
log 28 portable32 wide=12 collected=4 degree=28 margin=1 unroll=0
log 28 portable64 wide=12 collected=4 degree=28 margin=1 unroll=0
log 28 aarch64 wide=12 collected=4 degree=28 margin=1 unroll=6 scout
log 28 adx wide=12 collected=4 degree=28 margin=1 unroll=4 scout
log 28 ifma wide=12 scaled=5 degree=28 margin=1 unroll=0 scout
log 28 lanes wide=10 scaled=3 degree=35 margin=1 unroll=0 scout
log 29 portable32 wide=12 collected=4 degree=29 margin=1 unroll=0
log 29 portable64 wide=12 collected=4 degree=29 margin=1 unroll=0
log 29 aarch64 wide=12 collected=4 degree=29 margin=1 unroll=6 scout
log 29 adx wide=12 collected=4 degree=29 margin=1 unroll=4 scout
log 29 ifma wide=11 scaled=4 degree=32 margin=1 unroll=0 scout
log 29 lanes wide=12 scaled=4 degree=29 margin=3 unroll=0 scout
log 30 portable32 wide=12 collected=4 degree=30 margin=1 unroll=0
log 30 portable64 wide=12 collected=4 degree=30 margin=1 unroll=0
log 30 aarch64 wide=12 collected=4 degree=30 margin=1 unroll=6 scout
log 30 adx wide=12 collected=4 degree=30 margin=1 unroll=4 scout
log 30 ifma wide=12 scaled=4 degree=30 margin=1 unroll=0 scout
log 30 lanes wide=10 scaled=4 degree=37 margin=1 unroll=0 scout
log 31 portable32 wide=12 collected=4 degree=31 margin=1 unroll=0
log 31 portable64 wide=12 collected=4 degree=31 margin=1 unroll=0
log 31 aarch64 wide=12 collected=4 degree=31 margin=1 unroll=6 scout
log 31 adx wide=12 collected=4 degree=31 margin=1 unroll=4 scout
log 31 ifma wide=11 scaled=4 degree=34 margin=1 unroll=0 scout
log 31 lanes wide=11 scaled=4 degree=34 margin=1 unroll=0 scout
log 32 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
log 32 portable64 wide=12 collected=3 degree=32 margin=2 unroll=0
log 32 aarch64 wide=12 collected=4 degree=32 margin=1 unroll=6 scout
log 32 adx wide=12 collected=4 degree=32 margin=1 unroll=4 scout
log 32 ifma wide=12 scaled=4 degree=32 margin=1 unroll=0 scout
log 32 lanes wide=10 scaled=4 degree=39 margin=1 unroll=0 scout
log 33 portable32 wide=12 collected=4 degree=33 margin=1 unroll=0
log 33 portable64 wide=12 collected=4 degree=33 margin=1 unroll=0
log 33 aarch64 wide=12 collected=4 degree=33 margin=1 unroll=6 scout
log 33 adx wide=12 collected=4 degree=33 margin=1 unroll=4 scout
log 33 ifma wide=12 scaled=5 degree=33 margin=1 unroll=0 scout
log 33 lanes wide=10 scaled=4 degree=41 margin=1 unroll=0 scout
log 34 portable32 wide=12 collected=4 degree=34 margin=1 unroll=0
log 34 portable64 wide=12 collected=4 degree=34 margin=1 unroll=0
log 34 aarch64 wide=12 collected=4 degree=34 margin=1 unroll=6 scout
log 34 adx wide=12 collected=4 degree=34 margin=1 unroll=4 scout
log 34 ifma wide=12 scaled=5 degree=34 margin=1 unroll=0 scout
log 34 lanes wide=12 scaled=3 degree=34 margin=1 unroll=0 scout
log 35 portable32 wide=12 collected=4 degree=35 margin=1 unroll=0
log 35 portable64 wide=12 collected=4 degree=35 margin=1 unroll=0
log 35 aarch64 wide=12 collected=4 degree=35 margin=1 unroll=6 scout
log 35 adx wide=12 collected=4 degree=35 margin=1 unroll=4 scout
log 35 ifma wide=12 scaled=5 degree=35 margin=1 unroll=0 scout
log 35 lanes wide=12 scaled=4 degree=35 margin=1 unroll=0 scout
log 36 portable32 wide=12 collected=4 degree=36 margin=1 unroll=0
log 36 portable64 wide=12 collected=4 degree=36 margin=1 unroll=0
log 36 aarch64 wide=12 collected=4 degree=36 margin=1 unroll=6 scout
log 36 adx wide=12 collected=4 degree=36 margin=1 unroll=4 scout
log 36 ifma wide=12 scaled=4 degree=36 margin=1 unroll=0 scout
log 36 lanes wide=12 scaled=4 degree=36 margin=1 unroll=0 scout
log 37 portable32 wide=12 collected=4 degree=37 margin=1 unroll=0
log 37 portable64 wide=12 collected=4 degree=37 margin=1 unroll=0
log 37 aarch64 wide=12 collected=4 degree=37 margin=1 unroll=6 scout
log 37 adx wide=12 collected=4 degree=37 margin=1 unroll=4 scout
log 37 ifma wide=12 scaled=5 degree=37 margin=1 unroll=0 scout
log 37 lanes wide=11 scaled=4 degree=41 margin=2 unroll=0 scout
log 38 portable32 wide=12 collected=4 degree=38 margin=1 unroll=0
log 38 portable64 wide=12 collected=4 degree=38 margin=1 unroll=0
log 38 aarch64 wide=12 collected=4 degree=38 margin=1 unroll=6 scout
log 38 adx wide=12 collected=4 degree=38 margin=1 unroll=4 scout
log 38 ifma wide=12 scaled=5 degree=38 margin=1 unroll=0 scout
log 38 lanes wide=12 scaled=5 degree=38 margin=1 unroll=0 scout
log 39 portable32 wide=12 collected=4 degree=39 margin=1 unroll=0
log 39 portable64 wide=12 collected=4 degree=39 margin=1 unroll=0
log 39 aarch64 wide=12 collected=4 degree=39 margin=1 unroll=6 scout
log 39 adx wide=12 collected=4 degree=39 margin=1 unroll=4 scout
log 39 ifma wide=12 scaled=5 degree=39 margin=1 unroll=0 scout
log 39 lanes wide=12 scaled=4 degree=39 margin=1 unroll=0 scout
log 40 portable32 wide=12 collected=4 degree=40 margin=1 unroll=0
log 40 portable64 wide=12 collected=4 degree=40 margin=1 unroll=0
log 40 aarch64 wide=12 collected=4 degree=40 margin=1 unroll=6 scout
log 40 adx wide=12 collected=4 degree=40 margin=1 unroll=4 scout
log 40 ifma wide=12 scaled=4 degree=40 margin=1 unroll=0 scout
log 40 lanes wide=12 scaled=3 degree=40 margin=2 unroll=0 scout
log 41 portable32 wide=12 collected=4 degree=41 margin=1 unroll=0
log 41 portable64 wide=12 collected=4 degree=41 margin=1 unroll=0 scout
log 41 aarch64 wide=12 collected=4 degree=41 margin=1 unroll=6 scout
log 41 adx wide=12 collected=4 degree=41 margin=1 unroll=4 scout
log 41 ifma wide=12 scaled=4 degree=41 margin=1 unroll=0 scout
log 41 lanes wide=12 scaled=4 degree=41 margin=1 unroll=0 scout
log 42 portable32 wide=12 collected=4 degree=42 margin=1 unroll=0
log 42 portable64 wide=12 collected=4 degree=42 margin=1 unroll=0
log 42 aarch64 wide=12 collected=4 degree=42 margin=1 unroll=6 scout
log 42 adx wide=12 collected=4 degree=42 margin=1 unroll=4 scout
log 42 ifma wide=12 scaled=5 degree=42 margin=1 unroll=0 scout
log 42 lanes wide=12 scaled=5 degree=42 margin=2 unroll=0 scout
log 43 portable32 wide=12 collected=4 degree=43 margin=1 unroll=0
log 43 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0
log 43 aarch64 wide=12 collected=4 degree=43 margin=1 unroll=6 scout
log 43 adx wide=12 collected=4 degree=43 margin=1 unroll=4 scout
log 43 ifma wide=12 scaled=5 degree=43 margin=1 unroll=0 scout
log 43 lanes wide=12 scaled=5 degree=43 margin=2 unroll=0 scout
log 44 portable32 wide=12 collected=4 degree=44 margin=1 unroll=0
log 44 portable64 wide=12 collected=4 degree=44 margin=1 unroll=0
log 44 aarch64 wide=12 collected=4 degree=44 margin=1 unroll=6 scout
log 44 adx wide=12 collected=4 degree=44 margin=1 unroll=4 scout
log 44 ifma wide=12 scaled=5 degree=44 margin=1 unroll=0 scout
log 44 lanes wide=12 scaled=5 degree=44 margin=1 unroll=0 scout
log 45 portable32 wide=12 collected=4 degree=45 margin=1 unroll=0
log 45 portable64 wide=12 collected=4 degree=45 margin=1 unroll=0
log 45 aarch64 wide=12 collected=4 degree=45 margin=1 unroll=6 scout
log 45 adx wide=12 collected=4 degree=45 margin=1 unroll=4 scout
log 45 ifma wide=12 scaled=5 degree=45 margin=1 unroll=0 scout
log 45 lanes wide=12 scaled=4 degree=45 margin=1 unroll=0 scout
log 46 portable32 wide=12 collected=4 degree=46 margin=1 unroll=0
log 46 portable64 wide=12 collected=4 degree=46 margin=1 unroll=0
log 46 aarch64 wide=12 collected=4 degree=46 margin=1 unroll=6 scout
log 46 adx wide=12 collected=4 degree=46 margin=1 unroll=4 scout
log 46 ifma wide=12 scaled=6 degree=46 margin=1 unroll=0 scout
log 46 lanes wide=12 scaled=6 degree=46 margin=1 unroll=0 scout
log 47 portable32 wide=12 collected=4 degree=47 margin=1 unroll=0 scout
log 47 portable64 wide=12 collected=4 degree=47 margin=1 unroll=0 scout
log 47 aarch64 wide=12 collected=4 degree=47 margin=1 unroll=6 scout
log 47 adx wide=12 collected=5 degree=47 margin=1 unroll=4 scout
log 47 ifma wide=12 scaled=5 degree=47 margin=1 unroll=0 scout
log 47 lanes wide=12 scaled=5 degree=47 margin=1 unroll=0 scout
log 48 portable32 wide=12 collected=5 degree=48 margin=1 unroll=0 scout
log 48 portable64 wide=12 collected=4 degree=48 margin=1 unroll=0 scout
log 48 aarch64 wide=12 collected=4 degree=48 margin=1 unroll=6 scout
log 48 adx wide=12 collected=5 degree=48 margin=1 unroll=4 scout
log 48 ifma wide=12 scaled=5 degree=48 margin=1 unroll=0 scout
log 48 lanes wide=12 scaled=5 degree=48 margin=1 unroll=0 scout
log 49 portable32 wide=12 collected=5 degree=49 margin=1 unroll=0 scout
log 49 portable64 wide=12 collected=5 degree=49 margin=1 unroll=0 scout
log 49 aarch64 wide=12 collected=4 degree=49 margin=1 unroll=6 scout
log 49 adx wide=12 collected=5 degree=49 margin=1 unroll=4 scout
log 49 ifma wide=12 scaled=5 degree=49 margin=1 unroll=0 scout
log 49 lanes wide=12 scaled=5 degree=49 margin=1 unroll=0 scout
log 50 portable32 wide=12 collected=5 degree=50 margin=1 unroll=0 scout
log 50 portable64 wide=12 collected=5 degree=50 margin=1 unroll=0 scout
log 50 aarch64 wide=12 collected=5 degree=50 margin=1 unroll=6 scout
log 50 adx wide=12 collected=5 degree=50 margin=1 unroll=4 scout
log 50 ifma wide=12 scaled=5 degree=50 margin=1 unroll=0 scout
log 50 lanes wide=12 scaled=5 degree=50 margin=1 unroll=0 scout
log 51 portable32 wide=12 collected=5 degree=51 margin=1 unroll=0 scout
log 51 portable64 wide=12 collected=5 degree=51 margin=1 unroll=0 scout
log 51 aarch64 wide=12 collected=5 degree=51 margin=1 unroll=6 scout
log 51 adx wide=12 collected=5 degree=51 margin=1 unroll=4 scout
log 51 ifma wide=12 scaled=5 degree=51 margin=1 unroll=0 scout
log 51 lanes wide=12 scaled=4 degree=51 margin=1 unroll=0 scout
log 52 portable32 wide=12 collected=5 degree=52 margin=1 unroll=0 scout
log 52 portable64 wide=12 collected=5 degree=52 margin=1 unroll=0 scout
log 52 aarch64 wide=12 collected=5 degree=52 margin=1 unroll=6 scout
log 52 adx wide=12 collected=4 degree=52 margin=1 unroll=4 scout
log 52 ifma wide=12 scaled=5 degree=52 margin=1 unroll=0 scout
log 52 lanes wide=12 scaled=5 degree=52 margin=1 unroll=0 scout
log 53 portable32 wide=12 collected=5 degree=53 margin=1 unroll=0 scout
log 53 portable64 wide=12 collected=5 degree=53 margin=1 unroll=0 scout
log 53 aarch64 wide=12 collected=5 degree=53 margin=1 unroll=6 scout
log 53 adx wide=12 collected=5 degree=53 margin=1 unroll=4 scout
log 53 ifma wide=12 scaled=6 degree=53 margin=1 unroll=0 scout
log 53 lanes wide=12 scaled=5 degree=53 margin=2 unroll=0 scout
log 54 portable32 wide=12 collected=5 degree=54 margin=1 unroll=0 scout
log 54 portable64 wide=12 collected=5 degree=54 margin=1 unroll=0 scout
log 54 aarch64 wide=12 collected=5 degree=54 margin=1 unroll=6 scout
log 54 adx wide=12 collected=5 degree=54 margin=1 unroll=4 scout
log 54 ifma wide=12 scaled=6 degree=54 margin=1 unroll=0 scout
log 54 lanes wide=12 scaled=5 degree=54 margin=2 unroll=0 scout
log 55 portable32 wide=12 collected=5 degree=55 margin=1 unroll=0 scout
log 55 portable64 wide=12 collected=5 degree=55 margin=1 unroll=0 scout
log 55 aarch64 wide=12 collected=5 degree=55 margin=1 unroll=6 scout
log 55 adx wide=12 collected=5 degree=55 margin=1 unroll=4 scout
log 55 ifma wide=12 scaled=4 degree=55 margin=1 unroll=0 scout
log 55 lanes wide=12 scaled=4 degree=55 margin=4 unroll=0 scout
log 56 portable32 wide=12 collected=5 degree=56 margin=1 unroll=0 scout
log 56 portable64 wide=12 collected=5 degree=56 margin=1 unroll=0 scout
log 56 aarch64 wide=12 collected=5 degree=56 margin=1 unroll=6 scout
log 56 adx wide=12 collected=5 degree=56 margin=1 unroll=4 scout
log 56 ifma wide=12 scaled=5 degree=56 margin=1 unroll=0 scout
log 56 lanes wide=12 scaled=5 degree=56 margin=2 unroll=0 scout
log 57 portable32 wide=12 collected=5 degree=57 margin=1 unroll=0 scout
log 57 portable64 wide=12 collected=5 degree=57 margin=1 unroll=0 scout
log 57 aarch64 wide=12 collected=5 degree=57 margin=1 unroll=6 scout
log 57 adx wide=12 collected=5 degree=57 margin=1 unroll=4 scout
log 57 ifma wide=12 scaled=6 degree=57 margin=1 unroll=0 scout
log 57 lanes wide=12 scaled=5 degree=57 margin=1 unroll=0 scout
log 58 portable32 wide=12 collected=5 degree=58 margin=1 unroll=0 scout
log 58 portable64 wide=12 collected=5 degree=58 margin=1 unroll=0 scout
log 58 aarch64 wide=12 collected=5 degree=58 margin=1 unroll=6 scout
log 58 adx wide=12 collected=5 degree=58 margin=1 unroll=4 scout
log 58 ifma wide=12 scaled=5 degree=58 margin=1 unroll=0 scout
log 58 lanes wide=12 scaled=5 degree=58 margin=1 unroll=0 scout
log 59 portable32 wide=12 collected=5 degree=59 margin=1 unroll=0 scout
log 59 portable64 wide=12 collected=5 degree=59 margin=1 unroll=0 scout
log 59 aarch64 wide=12 collected=5 degree=59 margin=1 unroll=6 scout
log 59 adx wide=12 collected=5 degree=59 margin=1 unroll=4 scout
log 59 ifma wide=12 scaled=5 degree=59 margin=1 unroll=0 scout
log 59 lanes wide=12 scaled=5 degree=59 margin=4 unroll=0
log 60 portable32 wide=12 collected=5 degree=60 margin=1 unroll=0 scout
log 60 portable64 wide=12 collected=4 degree=60 margin=1 unroll=0 scout
log 60 aarch64 wide=12 collected=5 degree=60 margin=1 unroll=6 scout
log 60 adx wide=12 collected=6 degree=60 margin=1 unroll=4 scout
log 60 ifma wide=12 scaled=6 degree=60 margin=1 unroll=0 scout
log 60 lanes wide=12 scaled=5 degree=60 margin=1 unroll=0 scout
log 61 portable32 wide=12 collected=5 degree=61 margin=1 unroll=0 scout
log 61 portable64 wide=12 collected=5 degree=61 margin=1 unroll=0 scout
log 61 aarch64 wide=12 collected=5 degree=61 margin=1 unroll=6 scout
log 61 adx wide=12 collected=5 degree=61 margin=1 unroll=4 scout
log 61 ifma wide=12 scaled=5 degree=61 margin=1 unroll=0 scout
log 61 lanes wide=12 scaled=5 degree=61 margin=1 unroll=0 scout
log 62 portable32 wide=12 collected=5 degree=62 margin=1 unroll=0 scout
log 62 portable64 wide=12 collected=5 degree=62 margin=1 unroll=0 scout
log 62 aarch64 wide=12 collected=5 degree=62 margin=1 unroll=6 scout
log 62 adx wide=12 collected=5 degree=62 margin=1 unroll=4 scout
log 62 ifma wide=12 scaled=5 degree=62 margin=1 unroll=0 scout
log 62 lanes wide=12 scaled=6 degree=62 margin=1 unroll=0 scout
log 63 portable32 wide=12 collected=5 degree=63 margin=1 unroll=0 scout
log 63 portable64 wide=12 collected=5 degree=63 margin=1 unroll=0 scout
log 63 aarch64 wide=12 collected=5 degree=63 margin=1 unroll=6 scout
log 63 adx wide=12 collected=5 degree=63 margin=1 unroll=4 scout
log 63 ifma wide=12 scaled=5 degree=63 margin=1 unroll=0 scout
log 63 lanes wide=12 scaled=6 degree=63 margin=1 unroll=0 scout
log 64 portable32 wide=12 collected=5 degree=64 margin=1 unroll=0 scout
log 64 portable64 wide=12 collected=5 degree=64 margin=1 unroll=0 scout
log 64 aarch64 wide=12 collected=5 degree=64 margin=1 unroll=6 scout
log 64 adx wide=12 collected=5 degree=64 margin=1 unroll=4 scout
log 64 ifma wide=12 scaled=6 degree=64 margin=1 unroll=0 scout
log 64 lanes wide=12 scaled=5 degree=64 margin=1 unroll=0 scout
log 65 portable32 wide=12 collected=5 degree=65 margin=1 unroll=0 scout
log 65 portable64 wide=12 collected=5 degree=65 margin=1 unroll=0 scout
log 65 aarch64 wide=12 collected=5 degree=65 margin=1 unroll=6 scout
log 65 adx wide=12 collected=6 degree=65 margin=1 unroll=4 scout
log 65 ifma wide=12 scaled=7 degree=65 margin=1 unroll=0 scout
log 65 lanes wide=12 scaled=5 degree=65 margin=1 unroll=0 scout
log 66 portable32 wide=12 collected=5 degree=66 margin=1 unroll=0 scout
log 66 portable64 wide=12 collected=5 degree=66 margin=1 unroll=0 scout
log 66 aarch64 wide=12 collected=5 degree=66 margin=1 unroll=6 scout
log 66 adx wide=12 collected=5 degree=66 margin=2 unroll=4
log 66 ifma wide=12 scaled=7 degree=66 margin=1 unroll=0 scout
log 66 lanes wide=12 scaled=5 degree=66 margin=2 unroll=0 scout
log 67 portable32 wide=12 collected=5 degree=67 margin=1 unroll=0 scout
log 67 portable64 wide=12 collected=5 degree=67 margin=1 unroll=0 scout
log 67 aarch64 wide=12 collected=5 degree=67 margin=1 unroll=6 scout
log 67 adx wide=12 collected=5 degree=67 margin=1 unroll=4 scout
log 67 ifma wide=12 scaled=7 degree=67 margin=1 unroll=0 scout
log 67 lanes wide=12 scaled=5 degree=67 margin=3 unroll=0 scout
log 68 portable32 wide=12 collected=5 degree=68 margin=1 unroll=0 scout
log 68 portable64 wide=12 collected=5 degree=68 margin=1 unroll=0 scout
log 68 aarch64 wide=12 collected=5 degree=68 margin=1 unroll=6 scout
log 68 adx wide=12 collected=5 degree=68 margin=1 unroll=4 scout
log 68 ifma wide=12 scaled=6 degree=68 margin=1 unroll=0 scout
log 68 lanes wide=12 scaled=5 degree=68 margin=2 unroll=0 scout
log 69 portable32 wide=12 collected=5 degree=69 margin=1 unroll=0 scout
log 69 portable64 wide=12 collected=5 degree=69 margin=1 unroll=0 scout
log 69 aarch64 wide=12 collected=5 degree=69 margin=1 unroll=6 scout
log 69 adx wide=12 collected=5 degree=69 margin=1 unroll=4 scout
log 69 ifma wide=12 scaled=6 degree=69 margin=1 unroll=0 scout
log 69 lanes wide=12 scaled=5 degree=69 margin=2 unroll=0 scout
log 70 portable32 wide=12 collected=5 degree=70 margin=1 unroll=0 scout
log 70 portable64 wide=12 collected=5 degree=70 margin=1 unroll=0 scout
log 70 aarch64 wide=12 collected=5 degree=70 margin=1 unroll=6 scout
log 70 adx wide=12 collected=5 degree=70 margin=1 unroll=4 scout
log 70 ifma wide=12 scaled=6 degree=70 margin=1 unroll=0 scout
log 70 lanes wide=12 scaled=6 degree=70 margin=1 unroll=0 scout
log 71 portable32 wide=12 collected=5 degree=71 margin=1 unroll=0 scout
log 71 portable64 wide=12 collected=5 degree=71 margin=1 unroll=0 scout
log 71 aarch64 wide=12 collected=5 degree=71 margin=1 unroll=6 scout
log 71 adx wide=12 collected=5 degree=71 margin=1 unroll=4 scout
log 71 ifma wide=12 scaled=6 degree=71 margin=1 unroll=0 scout
log 71 lanes wide=12 scaled=5 degree=71 margin=1 unroll=0 scout
log 72 portable32 wide=12 collected=5 degree=72 margin=1 unroll=0 scout
log 72 portable64 wide=12 collected=5 degree=72 margin=1 unroll=0 scout
log 72 aarch64 wide=12 collected=5 degree=72 margin=1 unroll=6 scout
log 72 adx wide=12 collected=5 degree=72 margin=1 unroll=4 scout
log 72 ifma wide=12 scaled=6 degree=72 margin=1 unroll=0 scout
log 72 lanes wide=12 scaled=5 degree=72 margin=1 unroll=0 scout
log 73 portable32 wide=12 collected=5 degree=73 margin=1 unroll=0 scout
log 73 portable64 wide=12 collected=6 degree=73 margin=1 unroll=0 scout
log 73 aarch64 wide=12 collected=5 degree=73 margin=1 unroll=6 scout
log 73 adx wide=12 collected=5 degree=73 margin=1 unroll=4 scout
log 73 ifma wide=12 scaled=6 degree=73 margin=1 unroll=0 scout
log 73 lanes wide=12 scaled=6 degree=73 margin=1 unroll=0 scout
sincos 1 portable32 direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 portable64 direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 aarch64 direct=1 stored=2 degree=9 margin=3 unroll=255
sincos 1 adx direct=1 stored=2 degree=9 margin=3 unroll=255
sincos 1 avx2 direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 lanes direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 2 portable32 direct=2 stored=4 degree=9 margin=3 unroll=255
sincos 2 portable64 direct=1 stored=3 degree=14 margin=3 unroll=255
sincos 2 aarch64 direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 2 adx direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 2 avx2 direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 2 lanes direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 3 portable32 direct=2 stored=5 degree=12 margin=3 unroll=255
sincos 3 portable64 direct=2 stored=2 degree=12 margin=3 unroll=255
sincos 3 aarch64 direct=2 stored=2 degree=12 margin=3 unroll=255
sincos 3 adx direct=2 stored=2 degree=12 margin=3 unroll=255
sincos 3 avx2 direct=2 stored=6 degree=12 margin=3 unroll=255
sincos 3 lanes direct=1 stored=3 degree=20 margin=3 unroll=255
sincos 4 portable32 direct=2 collected=4 degree=15 margin=1 unroll=0
sincos 4 portable64 direct=2 stored=2 degree=15 margin=3 unroll=255
sincos 4 aarch64 direct=2 stored=2 degree=15 margin=3 unroll=255
sincos 4 adx direct=2 stored=2 degree=15 margin=3 unroll=255
sincos 4 avx2 direct=1 scaled=2 degree=25 margin=1 unroll=255 root
sincos 4 lanes direct=1 scaled=3 degree=25 margin=1 unroll=255
sincos 5 portable32 direct=2 collected=5 degree=18 margin=1 unroll=0
sincos 5 portable64 direct=2 stored=2 degree=18 margin=3 unroll=255
sincos 5 aarch64 direct=1 stored=1 degree=30 margin=3 unroll=255 root
sincos 5 adx direct=2 stored=2 degree=18 margin=3 unroll=255
sincos 5 avx2 direct=2 scaled=3 degree=18 margin=1 unroll=0
sincos 5 ifma direct=2 scaled=4 degree=18 margin=1 unroll=255
sincos 5 lanes direct=1 stored=2 degree=30 margin=3 unroll=255 root
sincos 6 portable32 direct=2 collected=4 degree=21 margin=1 unroll=0
sincos 6 portable64 direct=2 scaled=4 degree=21 margin=1 unroll=255
sincos 6 aarch64 direct=1 stored=1 degree=35 margin=3 unroll=255 root
sincos 6 adx direct=2 scaled=5 degree=21 margin=1 unroll=255
sincos 6 avx2 direct=1 scaled=4 degree=35 margin=1 unroll=0 root
sincos 6 ifma direct=2 scaled=4 degree=21 margin=1 unroll=255
sincos 6 lanes direct=2 scaled=4 degree=21 margin=1 unroll=255
sincos 7 portable32 direct=2 collected=5 degree=25 margin=1 unroll=0
sincos 7 portable64 direct=1 scaled=4 degree=39 margin=3 unroll=255 root
sincos 7 aarch64 direct=1 scaled=4 degree=39 margin=3 unroll=255 root
sincos 7 adx direct=2 scaled=6 degree=25 margin=1 unroll=255
sincos 7 avx2 direct=2 scaled=6 degree=25 margin=1 unroll=0
sincos 7 ifma direct=2 scaled=4 degree=25 margin=1 unroll=255
sincos 7 lanes direct=1 scaled=4 degree=39 margin=1 unroll=0 root
sincos 8 portable32 direct=2 collected=5 degree=28 margin=1 unroll=0
sincos 8 portable64 direct=2 scaled=7 degree=28 margin=1 unroll=255
sincos 8 aarch64 direct=1 scaled=4 degree=44 margin=1 unroll=255 root
sincos 8 adx direct=2 scaled=8 degree=28 margin=1 unroll=255
sincos 8 avx2 direct=1 scaled=4 degree=44 margin=1 unroll=0 root
sincos 8 ifma direct=2 scaled=5 degree=28 margin=1 unroll=255
sincos 8 lanes direct=1 scaled=4 degree=44 margin=1 unroll=0 root
sincos 9 portable32 direct=2 collected=5 degree=31 margin=1 unroll=0
sincos 9 portable64 direct=2 scaled=2 degree=31 margin=1 unroll=255 root
sincos 9 aarch64 direct=1 collected=3 degree=49 margin=2 unroll=255 root
sincos 9 adx direct=2 scaled=2 degree=31 margin=1 unroll=255 root
sincos 9 avx2 direct=1 scaled=4 degree=49 margin=2 unroll=0 root
sincos 9 ifma direct=2 scaled=4 degree=31 margin=1 unroll=255
sincos 9 lanes direct=1 scaled=4 degree=49 margin=1 unroll=0 root
sincos 10 portable32 wide=6 collected=4 degree=19 margin=1 unroll=0
sincos 10 portable64 wide=6 scaled=5 degree=19 margin=1 unroll=255
sincos 10 aarch64 wide=6 collected=3 degree=19 margin=1 unroll=255
sincos 10 adx wide=6 scaled=5 degree=19 margin=1 unroll=4
sincos 10 avx2 wide=6 scaled=3 degree=19 margin=1 unroll=0
sincos 10 ifma wide=5 scaled=5 degree=22 margin=1 unroll=255
sincos 10 lanes wide=5 scaled=5 degree=22 margin=1 unroll=0
sincos 11 portable32 wide=6 collected=4 degree=21 margin=1 unroll=0
sincos 11 portable64 wide=6 scaled=5 degree=21 margin=1 unroll=255
sincos 11 aarch64 wide=6 collected=5 degree=21 margin=1 unroll=255
sincos 11 adx wide=6 scaled=5 degree=21 margin=1 unroll=4
sincos 11 avx2 wide=6 scaled=6 degree=21 margin=2 unroll=0
sincos 11 ifma wide=5 scaled=5 degree=24 margin=1 unroll=0
sincos 11 lanes wide=5 scaled=6 degree=24 margin=2 unroll=0
sincos 12 portable32 wide=6 collected=4 degree=22 margin=1 unroll=0
sincos 12 portable64 wide=6 scaled=3 degree=22 margin=1 unroll=255
sincos 12 aarch64 wide=6 collected=5 degree=22 margin=1 unroll=255
sincos 12 adx wide=6 scaled=3 degree=22 margin=1 unroll=4
sincos 12 avx2 wide=6 scaled=6 degree=22 margin=2 unroll=0
sincos 12 ifma wide=5 scaled=3 degree=26 margin=1 unroll=255
sincos 12 lanes wide=5 scaled=6 degree=26 margin=1 unroll=0
sincos 13 portable32 wide=6 collected=4 degree=24 margin=1 unroll=0
sincos 13 portable64 wide=6 collected=4 degree=24 margin=1 unroll=0
sincos 13 aarch64 wide=6 collected=4 degree=24 margin=1 unroll=6
sincos 13 adx wide=6 scaled=4 degree=24 margin=1 unroll=4
sincos 13 avx2 wide=6 scaled=6 degree=24 margin=2 unroll=0
sincos 13 ifma wide=5 scaled=3 degree=28 margin=1 unroll=255
sincos 13 lanes wide=5 scaled=5 degree=28 margin=1 unroll=0
sincos 14 portable32 wide=6 collected=4 degree=26 margin=1 unroll=0
sincos 14 portable64 wide=6 collected=5 degree=26 margin=1 unroll=0
sincos 14 aarch64 wide=6 collected=4 degree=26 margin=1 unroll=6
sincos 14 adx wide=6 scaled=6 degree=26 margin=1 unroll=4
sincos 14 avx2 wide=6 scaled=3 degree=26 margin=1 unroll=0 root
sincos 14 ifma wide=5 scaled=3 degree=30 margin=1 unroll=0
sincos 14 lanes wide=5 scaled=5 degree=30 margin=1 unroll=0
sincos 15 portable32 wide=6 collected=4 degree=27 margin=1 unroll=0
sincos 15 portable64 wide=6 collected=5 degree=27 margin=1 unroll=0
sincos 15 aarch64 wide=6 collected=5 degree=27 margin=1 unroll=6
sincos 15 adx wide=6 scaled=3 degree=27 margin=1 unroll=4
sincos 15 avx2 wide=7 scaled=5 degree=24 margin=4 unroll=0
sincos 15 ifma wide=7 scaled=3 degree=24 margin=1 unroll=0
sincos 15 lanes wide=5 scaled=5 degree=32 margin=1 unroll=0
sincos 16 portable32 wide=6 collected=4 degree=29 margin=1 unroll=0
sincos 16 portable64 wide=6 collected=5 degree=29 margin=2 unroll=0
sincos 16 aarch64 wide=6 collected=5 degree=29 margin=2 unroll=6
sincos 16 adx wide=7 scaled=2 degree=26 margin=1 unroll=4 root
sincos 16 avx2 wide=8 scaled=5 degree=23 margin=2 unroll=8
sincos 16 ifma wide=8 scaled=3 degree=23 margin=1 unroll=0
sincos 16 lanes wide=5 scaled=5 degree=34 margin=1 unroll=0
sincos 17 portable32 wide=7 collected=4 degree=27 margin=1 unroll=0
sincos 17 portable64 wide=6 collected=5 degree=31 margin=2 unroll=0
sincos 17 aarch64 wide=6 collected=5 degree=31 margin=2 unroll=6
sincos 17 adx wide=6 scaled=4 degree=31 margin=1 unroll=4
sincos 17 avx2 wide=6 scaled=3 degree=31 margin=1 unroll=0 root
sincos 17 ifma wide=8 scaled=3 degree=24 margin=1 unroll=0
sincos 17 lanes wide=6 scaled=5 degree=31 margin=1 unroll=0
sincos 18 portable32 wide=8 collected=4 degree=26 margin=1 unroll=0
sincos 18 portable64 wide=6 collected=5 degree=32 margin=2 unroll=0
sincos 18 aarch64 wide=8 collected=3 degree=26 margin=1 unroll=6
sincos 18 adx wide=6 scaled=5 degree=32 margin=1 unroll=4
sincos 18 avx2 wide=8 scaled=6 degree=26 margin=2 unroll=0
sincos 18 ifma wide=7 scaled=3 degree=29 margin=1 unroll=0
sincos 18 lanes wide=6 scaled=4 degree=32 margin=1 unroll=0 root
sincos 19 portable32 wide=8 collected=4 degree=27 margin=1 unroll=0
sincos 19 portable64 wide=6 collected=5 degree=34 margin=2 unroll=0
sincos 19 aarch64 wide=8 collected=4 degree=27 margin=1 unroll=6
sincos 19 adx wide=7 scaled=3 degree=30 margin=1 unroll=4 root
sincos 19 avx2 wide=8 scaled=3 degree=27 margin=1 unroll=0 root
sincos 19 ifma wide=8 scaled=4 degree=27 margin=1 unroll=0
sincos 19 lanes wide=7 scaled=5 degree=30 margin=1 unroll=0
sincos 20 portable32 wide=8 collected=5 degree=28 margin=2 unroll=0
sincos 20 portable64 wide=8 collected=4 degree=28 margin=1 unroll=0
sincos 20 aarch64 wide=8 collected=4 degree=28 margin=1 unroll=6
sincos 20 adx wide=8 scaled=3 degree=28 margin=1 unroll=4
sincos 20 avx2 wide=6 scaled=3 degree=36 margin=2 unroll=0 root
sincos 20 ifma wide=8 scaled=4 degree=28 margin=1 unroll=0
sincos 20 lanes wide=6 scaled=4 degree=36 margin=3 unroll=0 root
sincos 21 portable32 wide=8 collected=5 degree=30 margin=2 unroll=0
sincos 21 portable64 wide=8 collected=4 degree=30 margin=1 unroll=0
sincos 21 aarch64 wide=8 collected=4 degree=30 margin=1 unroll=6
sincos 21 adx wide=8 scaled=4 degree=30 margin=1 unroll=4
sincos 21 avx2 wide=8 scaled=5 degree=30 margin=2 unroll=0
sincos 21 ifma wide=8 scaled=4 degree=30 margin=1 unroll=0
sincos 21 lanes wide=6 scaled=4 degree=37 margin=1 unroll=0 root
sincos 22 portable32 wide=8 collected=5 degree=31 margin=2 unroll=0
sincos 22 portable64 wide=8 collected=4 degree=31 margin=1 unroll=0
sincos 22 aarch64 wide=8 collected=4 degree=31 margin=1 unroll=6
sincos 22 adx wide=7 scaled=3 degree=35 margin=1 unroll=4 root
sincos 22 avx2 wide=8 scaled=5 degree=31 margin=3 unroll=0
sincos 22 ifma wide=8 scaled=3 degree=31 margin=1 unroll=0
sincos 22 lanes wide=6 scaled=4 degree=39 margin=1 unroll=0 root
sincos 23 portable32 wide=8 collected=5 degree=32 margin=2 unroll=0
sincos 23 portable64 wide=8 collected=4 degree=32 margin=1 unroll=0
sincos 23 aarch64 wide=8 collected=4 degree=32 margin=1 unroll=6
sincos 23 adx wide=7 scaled=3 degree=36 margin=1 unroll=4 root
sincos 23 avx2 wide=8 scaled=5 degree=32 margin=2 unroll=0
sincos 23 ifma wide=8 scaled=5 degree=32 margin=1 unroll=0
sincos 23 lanes wide=6 scaled=3 degree=41 margin=1 unroll=0 root
sincos 24 portable32 wide=8 collected=5 degree=34 margin=2 unroll=0
sincos 24 portable64 wide=8 collected=4 degree=34 margin=1 unroll=0
sincos 24 aarch64 wide=8 collected=4 degree=34 margin=1 unroll=6
sincos 24 adx wide=8 scaled=3 degree=34 margin=1 unroll=4 root
sincos 24 avx2 wide=8 scaled=6 degree=34 margin=1 unroll=0
sincos 24 ifma wide=8 scaled=7 degree=34 margin=1 unroll=0
sincos 24 lanes wide=6 scaled=3 degree=43 margin=1 unroll=0 root
sincos 25 portable32 wide=8 collected=5 degree=35 margin=2 unroll=0
sincos 25 portable64 wide=8 collected=4 degree=35 margin=1 unroll=0
sincos 25 aarch64 wide=8 collected=3 degree=35 margin=1 unroll=6 root
sincos 25 adx wide=8 scaled=3 degree=35 margin=1 unroll=4 root
sincos 25 ifma wide=8 scaled=7 degree=35 margin=1 unroll=0
sincos 25 lanes wide=6 scaled=3 degree=44 margin=1 unroll=0 root
sincos 26 portable32 wide=8 collected=5 degree=36 margin=2 unroll=0
sincos 26 portable64 wide=8 collected=5 degree=36 margin=2 unroll=0
sincos 26 aarch64 wide=8 collected=3 degree=36 margin=1 unroll=6 root
sincos 26 adx wide=8 scaled=6 degree=36 margin=1 unroll=4
sincos 26 ifma wide=8 scaled=9 degree=36 margin=1 unroll=0
sincos 26 lanes wide=6 scaled=3 degree=46 margin=1 unroll=0 root
sincos 27 portable32 wide=8 collected=5 degree=38 margin=2 unroll=0
sincos 27 portable64 wide=8 collected=6 degree=38 margin=1 unroll=0
sincos 27 aarch64 wide=8 collected=3 degree=38 margin=1 unroll=6 root
sincos 27 adx wide=8 scaled=3 degree=38 margin=1 unroll=4 root
sincos 27 ifma wide=8 scaled=8 degree=38 margin=1 unroll=0
sincos 27 lanes wide=7 scaled=4 degree=42 margin=1 unroll=0 root
sincos 28 portable32 wide=8 collected=5 degree=39 margin=2 unroll=0
sincos 28 portable64 wide=8 collected=6 degree=39 margin=1 unroll=0
sincos 28 aarch64 wide=8 collected=3 degree=39 margin=1 unroll=6 root
sincos 28 adx wide=8 scaled=3 degree=39 margin=1 unroll=4 root
sincos 28 ifma wide=8 scaled=7 degree=39 margin=1 unroll=0
sincos 28 lanes wide=8 scaled=4 degree=39 margin=1 unroll=0 root
sincos 29 portable32 wide=8 collected=5 degree=40 margin=2 unroll=0
sincos 29 portable64 wide=8 collected=6 degree=40 margin=1 unroll=0
sincos 29 aarch64 wide=8 collected=3 degree=40 margin=1 unroll=6 root
sincos 29 adx wide=8 scaled=7 degree=40 margin=1 unroll=4
sincos 29 ifma wide=8 scaled=7 degree=40 margin=1 unroll=0
sincos 29 lanes wide=6 scaled=4 degree=51 margin=2 unroll=0 root
sincos 30 portable32 wide=8 collected=5 degree=42 margin=2 unroll=0
sincos 30 portable64 wide=8 collected=6 degree=42 margin=1 unroll=0
sincos 30 aarch64 wide=8 collected=3 degree=42 margin=1 unroll=6 root
sincos 30 adx wide=8 collected=3 degree=42 margin=1 unroll=4 root
sincos 30 ifma wide=6 scaled=7 degree=53 margin=1 unroll=0
sincos 30 lanes wide=8 scaled=4 degree=42 margin=1 unroll=0 root
sincos 31 portable32 wide=8 collected=5 degree=43 margin=2 unroll=0
sincos 31 portable64 wide=8 collected=6 degree=43 margin=1 unroll=0
sincos 31 aarch64 wide=8 collected=3 degree=43 margin=1 unroll=6 root
sincos 31 adx wide=8 scaled=4 degree=43 margin=1 unroll=4 root
sincos 31 ifma wide=8 scaled=7 degree=43 margin=1 unroll=0
sincos 31 lanes wide=6 scaled=4 degree=54 margin=1 unroll=0 root
sincos 32 portable32 wide=8 collected=5 degree=44 margin=2 unroll=0
sincos 32 portable64 wide=8 collected=6 degree=44 margin=1 unroll=0
sincos 32 aarch64 wide=8 collected=3 degree=44 margin=1 unroll=6 root
sincos 32 adx wide=8 collected=3 degree=44 margin=1 unroll=4 root
sincos 32 ifma wide=6 scaled=7 degree=56 margin=1 unroll=0
sincos 32 lanes wide=6 scaled=4 degree=56 margin=1 unroll=0 root
sincos 33 portable32 wide=8 collected=5 degree=46 margin=2 unroll=0
sincos 33 portable64 wide=8 collected=3 degree=46 margin=1 unroll=0 root
sincos 33 aarch64 wide=8 collected=3 degree=46 margin=1 unroll=6 root
sincos 33 adx wide=8 scaled=3 degree=46 margin=1 unroll=4 root
sincos 33 ifma wide=8 scaled=8 degree=46 margin=3 unroll=0
sincos 33 lanes wide=8 scaled=4 degree=46 margin=3 unroll=0 root
sincos 34 portable32 wide=8 collected=5 degree=47 margin=2 unroll=0
sincos 34 portable64 wide=8 collected=6 degree=47 margin=1 unroll=0
sincos 34 aarch64 wide=8 collected=3 degree=47 margin=1 unroll=6 root
sincos 34 adx wide=8 collected=3 degree=47 margin=1 unroll=4 root
sincos 34 ifma wide=8 scaled=8 degree=47 margin=1 unroll=0
sincos 34 lanes wide=8 scaled=3 degree=47 margin=1 unroll=0 root
sincos 35 portable32 wide=8 collected=5 degree=48 margin=2 unroll=0
sincos 35 portable64 wide=8 collected=6 degree=48 margin=1 unroll=0
sincos 35 aarch64 wide=8 collected=3 degree=48 margin=1 unroll=6 root
sincos 35 adx wide=8 collected=3 degree=48 margin=1 unroll=4 root
sincos 35 ifma wide=8 scaled=7 degree=48 margin=1 unroll=0
sincos 35 lanes wide=8 scaled=4 degree=48 margin=1 unroll=0 root
sincos 36 portable32 wide=8 collected=5 degree=50 margin=2 unroll=0
sincos 36 portable64 wide=8 collected=6 degree=50 margin=1 unroll=0
sincos 36 aarch64 wide=8 collected=3 degree=50 margin=1 unroll=6 root
sincos 36 adx wide=8 collected=3 degree=50 margin=1 unroll=4 root
sincos 36 ifma wide=8 scaled=8 degree=50 margin=1 unroll=0
sincos 36 lanes wide=8 scaled=4 degree=50 margin=1 unroll=0 root
sincos 37 portable32 wide=8 collected=6 degree=51 margin=2 unroll=0
sincos 37 portable64 wide=8 collected=3 degree=51 margin=1 unroll=0 root
sincos 37 aarch64 wide=8 collected=3 degree=51 margin=1 unroll=6 root
sincos 37 adx wide=8 collected=3 degree=51 margin=1 unroll=4 root
sincos 37 ifma wide=8 scaled=8 degree=51 margin=2 unroll=0
sincos 37 lanes wide=8 scaled=5 degree=51 margin=2 unroll=0 root
sincos 38 portable32 wide=8 collected=6 degree=52 margin=2 unroll=0
sincos 38 portable64 wide=8 collected=6 degree=52 margin=1 unroll=0
sincos 38 aarch64 wide=8 collected=3 degree=52 margin=1 unroll=6 root
sincos 38 adx wide=8 scaled=4 degree=52 margin=1 unroll=4 root
sincos 38 ifma wide=8 scaled=7 degree=52 margin=1 unroll=0
sincos 38 lanes wide=8 scaled=5 degree=52 margin=1 unroll=0 root
sincos 39 portable32 wide=8 collected=4 degree=54 margin=2 unroll=0 root
sincos 39 portable64 wide=8 collected=4 degree=54 margin=1 unroll=0 root
sincos 39 aarch64 wide=8 collected=3 degree=54 margin=1 unroll=6 root
sincos 39 adx wide=8 collected=3 degree=54 margin=1 unroll=4 root
sincos 39 ifma wide=8 scaled=7 degree=54 margin=1 unroll=0
sincos 39 lanes wide=8 scaled=5 degree=54 margin=1 unroll=0 root
sincos 40 portable32 wide=8 collected=4 degree=55 margin=2 unroll=0 root
sincos 40 portable64 wide=8 collected=3 degree=55 margin=1 unroll=0 root
sincos 40 aarch64 wide=8 collected=3 degree=55 margin=1 unroll=6 root
sincos 40 adx wide=8 scaled=4 degree=55 margin=1 unroll=4 root
sincos 40 ifma wide=8 scaled=7 degree=55 margin=1 unroll=0
sincos 40 lanes wide=8 scaled=4 degree=55 margin=1 unroll=0 root
sincos 41 portable32 wide=8 collected=4 degree=56 margin=2 unroll=0 root
sincos 41 portable64 wide=8 collected=4 degree=56 margin=1 unroll=0 root
sincos 41 aarch64 wide=8 collected=3 degree=56 margin=1 unroll=6 root
sincos 41 adx wide=8 collected=3 degree=56 margin=1 unroll=4 root
sincos 41 ifma wide=8 scaled=7 degree=56 margin=1 unroll=0
sincos 41 lanes wide=8 scaled=5 degree=56 margin=1 unroll=0 root
sincos 42 portable32 wide=8 collected=4 degree=58 margin=2 unroll=0 root
sincos 42 portable64 wide=8 collected=3 degree=58 margin=1 unroll=0 root
sincos 42 aarch64 wide=8 collected=3 degree=58 margin=1 unroll=6 root
sincos 42 adx wide=8 scaled=4 degree=58 margin=1 unroll=4 root
sincos 42 ifma wide=8 scaled=7 degree=58 margin=1 unroll=0
sincos 42 lanes wide=8 scaled=4 degree=58 margin=1 unroll=0 root
sincos 43 portable32 wide=8 collected=4 degree=59 margin=2 unroll=0 root
sincos 43 portable64 wide=8 collected=4 degree=59 margin=1 unroll=0 root
sincos 43 aarch64 wide=8 collected=3 degree=59 margin=1 unroll=6 root
sincos 43 adx wide=8 scaled=4 degree=59 margin=1 unroll=4 root
sincos 43 ifma wide=8 scaled=7 degree=59 margin=1 unroll=0
sincos 43 lanes wide=8 scaled=4 degree=59 margin=1 unroll=0 root
sincos 44 portable32 wide=8 collected=4 degree=60 margin=2 unroll=0 root
sincos 44 portable64 wide=8 collected=4 degree=60 margin=1 unroll=0 root
sincos 44 aarch64 wide=8 collected=3 degree=60 margin=1 unroll=6 root
sincos 44 adx wide=8 collected=4 degree=60 margin=1 unroll=4 root
sincos 44 ifma wide=6 scaled=5 degree=76 margin=1 unroll=0 root
sincos 44 lanes wide=8 scaled=5 degree=60 margin=2 unroll=0 root
sincos 45 portable32 wide=8 collected=4 degree=62 margin=2 unroll=0 root
sincos 45 portable64 wide=8 collected=4 degree=62 margin=1 unroll=0 root
sincos 45 aarch64 wide=8 collected=3 degree=62 margin=1 unroll=6 root
sincos 45 adx wide=8 collected=4 degree=62 margin=1 unroll=4 root
sincos 45 ifma wide=8 scaled=7 degree=62 margin=1 unroll=0
sincos 45 lanes wide=8 scaled=5 degree=62 margin=1 unroll=0 root
sincos 46 portable32 wide=8 collected=4 degree=63 margin=2 unroll=0 root
sincos 46 portable64 wide=8 collected=4 degree=63 margin=1 unroll=0 root
sincos 46 aarch64 wide=8 collected=3 degree=63 margin=1 unroll=6 root
sincos 46 adx wide=8 scaled=4 degree=63 margin=1 unroll=4 root
sincos 46 ifma wide=8 scaled=4 degree=63 margin=1 unroll=0 root
sincos 46 lanes wide=8 scaled=5 degree=63 margin=4 unroll=0 root
sincos 47 portable32 wide=8 collected=4 degree=64 margin=3 unroll=0 root
sincos 47 portable64 wide=8 collected=4 degree=64 margin=1 unroll=0 root
sincos 47 aarch64 wide=8 collected=3 degree=64 margin=1 unroll=6 root
sincos 47 adx wide=8 collected=4 degree=64 margin=1 unroll=4 root
sincos 47 ifma wide=8 scaled=7 degree=64 margin=1 unroll=0
sincos 47 lanes wide=7 scaled=4 degree=71 margin=1 unroll=0 root
sincos 48 portable32 wide=8 collected=4 degree=65 margin=3 unroll=0 root
sincos 48 portable64 wide=8 collected=4 degree=65 margin=1 unroll=0 root
sincos 48 aarch64 wide=8 collected=4 degree=65 margin=1 unroll=6 root
sincos 48 adx wide=8 collected=4 degree=65 margin=1 unroll=4 root
sincos 48 ifma wide=8 scaled=7 degree=65 margin=1 unroll=0
sincos 48 lanes wide=8 scaled=4 degree=65 margin=1 unroll=0 root
sincos 49 portable32 wide=8 collected=4 degree=67 margin=3 unroll=0 root
sincos 49 portable64 wide=8 collected=4 degree=67 margin=1 unroll=0 root
sincos 49 aarch64 wide=8 collected=4 degree=67 margin=1 unroll=6 root
sincos 49 adx wide=8 collected=4 degree=67 margin=1 unroll=4 root
sincos 49 ifma wide=8 scaled=7 degree=67 margin=1 unroll=0
sincos 49 lanes wide=7 scaled=5 degree=74 margin=1 unroll=0 root
sincos 50 portable32 wide=8 collected=4 degree=68 margin=3 unroll=0 root
sincos 50 portable64 wide=8 collected=4 degree=68 margin=1 unroll=0 root
sincos 50 aarch64 wide=8 collected=4 degree=68 margin=1 unroll=6 root
sincos 50 adx wide=8 collected=4 degree=68 margin=1 unroll=4 root
sincos 50 ifma wide=6 scaled=5 degree=85 margin=2 unroll=0 root
sincos 50 lanes wide=8 scaled=4 degree=68 margin=2 unroll=0 root
sincos 51 portable32 wide=8 collected=4 degree=69 margin=3 unroll=0 root
sincos 51 portable64 wide=8 collected=4 degree=69 margin=1 unroll=0 root
sincos 51 aarch64 wide=8 collected=4 degree=69 margin=1 unroll=6 root
sincos 51 adx wide=8 collected=4 degree=69 margin=1 unroll=4 root
sincos 51 ifma wide=8 scaled=5 degree=69 margin=1 unroll=0 root
sincos 51 lanes wide=8 scaled=4 degree=69 margin=2 unroll=0 root
sincos 52 portable32 wide=8 collected=4 degree=71 margin=3 unroll=0 root
sincos 52 portable64 wide=8 collected=4 degree=71 margin=1 unroll=0 root
sincos 52 aarch64 wide=8 collected=4 degree=71 margin=1 unroll=6 root
sincos 52 adx wide=8 collected=4 degree=71 margin=1 unroll=4 root
sincos 52 ifma wide=8 scaled=7 degree=71 margin=1 unroll=0
sincos 52 lanes wide=8 scaled=7 degree=71 margin=2 unroll=0
sincos 53 portable32 wide=8 collected=4 degree=72 margin=3 unroll=0 root
sincos 53 portable64 wide=8 collected=4 degree=72 margin=1 unroll=0 root
sincos 53 aarch64 wide=8 collected=4 degree=72 margin=1 unroll=6 root
sincos 53 adx wide=8 collected=4 degree=72 margin=1 unroll=4 root
sincos 53 ifma wide=8 scaled=7 degree=72 margin=1 unroll=0
sincos 53 lanes wide=8 scaled=6 degree=72 margin=1 unroll=0 root
sincos 54 portable32 wide=8 collected=4 degree=73 margin=3 unroll=0 root
sincos 54 portable64 wide=8 collected=4 degree=73 margin=1 unroll=0 root
sincos 54 aarch64 wide=8 collected=4 degree=73 margin=1 unroll=6 root
sincos 54 adx wide=8 collected=4 degree=73 margin=1 unroll=4 root
sincos 54 ifma wide=8 scaled=7 degree=73 margin=1 unroll=0
sincos 54 lanes wide=8 scaled=6 degree=73 margin=1 unroll=0 root
sincos 55 portable32 wide=8 collected=4 degree=75 margin=3 unroll=0 root
sincos 55 portable64 wide=8 collected=4 degree=75 margin=1 unroll=0 root
sincos 55 aarch64 wide=8 collected=4 degree=75 margin=1 unroll=6 root
sincos 55 adx wide=8 collected=4 degree=75 margin=1 unroll=4 root
sincos 55 ifma wide=8 scaled=7 degree=75 margin=1 unroll=0
sincos 55 lanes wide=8 scaled=6 degree=75 margin=1 unroll=0 root
sincos 56 portable32 wide=8 collected=4 degree=76 margin=3 unroll=0 root
sincos 56 portable64 wide=8 collected=4 degree=76 margin=1 unroll=0 root
sincos 56 aarch64 wide=8 collected=4 degree=76 margin=1 unroll=6 root
sincos 56 adx wide=8 collected=4 degree=76 margin=1 unroll=4 root
sincos 56 ifma wide=8 scaled=7 degree=76 margin=1 unroll=0
sincos 56 lanes wide=8 scaled=6 degree=76 margin=1 unroll=0 root
sincos 57 portable32 wide=8 collected=4 degree=77 margin=3 unroll=0 root
sincos 57 portable64 wide=8 collected=4 degree=77 margin=1 unroll=0 root
sincos 57 aarch64 wide=8 collected=4 degree=77 margin=1 unroll=6 root
sincos 57 adx wide=8 collected=4 degree=77 margin=1 unroll=4 root
sincos 57 ifma wide=8 scaled=6 degree=77 margin=1 unroll=0 root
sincos 57 lanes wide=8 scaled=5 degree=77 margin=2 unroll=0 root
sincos 58 portable32 wide=8 collected=4 degree=79 margin=3 unroll=0 root
sincos 58 portable64 wide=8 collected=4 degree=79 margin=1 unroll=0 root
sincos 58 aarch64 wide=8 collected=4 degree=79 margin=1 unroll=6 root
sincos 58 adx wide=8 collected=4 degree=79 margin=1 unroll=4 root
sincos 58 ifma wide=8 scaled=6 degree=79 margin=1 unroll=0 root
sincos 58 lanes wide=8 scaled=6 degree=79 margin=1 unroll=0 root
sincos 59 portable32 wide=8 collected=4 degree=80 margin=3 unroll=0 root
sincos 59 portable64 wide=8 collected=4 degree=80 margin=1 unroll=0 root
sincos 59 aarch64 wide=8 collected=4 degree=80 margin=1 unroll=6 root
sincos 59 adx wide=8 collected=4 degree=80 margin=1 unroll=4 root
sincos 59 ifma wide=8 scaled=5 degree=80 margin=1 unroll=0 root
sincos 59 lanes wide=8 scaled=4 degree=80 margin=4 unroll=0 root
sincos 60 portable32 wide=8 collected=4 degree=81 margin=3 unroll=0 root
sincos 60 portable64 wide=8 collected=4 degree=81 margin=1 unroll=0 root
sincos 60 aarch64 wide=8 collected=4 degree=81 margin=1 unroll=6 root
sincos 60 adx wide=8 collected=4 degree=81 margin=1 unroll=4 root
sincos 60 ifma wide=8 scaled=5 degree=81 margin=1 unroll=0 root
sincos 60 lanes wide=8 scaled=4 degree=81 margin=2 unroll=0 root
sincos 61 portable32 wide=8 collected=4 degree=82 margin=3 unroll=0 root
sincos 61 portable64 wide=8 collected=4 degree=82 margin=1 unroll=0 root
sincos 61 aarch64 wide=8 collected=4 degree=82 margin=1 unroll=6 root
sincos 61 adx wide=8 collected=4 degree=82 margin=1 unroll=4 root
sincos 61 ifma wide=8 scaled=8 degree=82 margin=2 unroll=0
sincos 61 lanes wide=8 scaled=5 degree=82 margin=1 unroll=0 root
sincos 62 portable32 wide=8 collected=4 degree=84 margin=3 unroll=0 root
sincos 62 portable64 wide=8 collected=4 degree=84 margin=1 unroll=0 root
sincos 62 aarch64 wide=8 collected=4 degree=84 margin=1 unroll=6 root
sincos 62 adx wide=8 collected=4 degree=84 margin=1 unroll=4 root
sincos 62 ifma wide=8 scaled=6 degree=84 margin=1 unroll=0 root
sincos 62 lanes wide=8 scaled=4 degree=84 margin=1 unroll=0 root
sincos 63 portable32 wide=8 collected=4 degree=85 margin=3 unroll=0 root
sincos 63 portable64 wide=8 collected=4 degree=85 margin=1 unroll=0 root
sincos 63 aarch64 wide=8 collected=4 degree=85 margin=1 unroll=6 root
sincos 63 adx wide=8 collected=4 degree=85 margin=1 unroll=4 root
sincos 63 ifma wide=8 scaled=6 degree=85 margin=1 unroll=0 root
sincos 63 lanes wide=8 scaled=5 degree=85 margin=2 unroll=0 root
sincos 64 portable32 wide=8 collected=4 degree=86 margin=3 unroll=0 root
sincos 64 portable64 wide=8 collected=4 degree=86 margin=1 unroll=0 root
sincos 64 aarch64 wide=8 collected=4 degree=86 margin=1 unroll=6 root
sincos 64 adx wide=8 collected=4 degree=86 margin=1 unroll=4 root
sincos 64 ifma wide=8 scaled=7 degree=86 margin=1 unroll=0
sincos 64 lanes wide=8 scaled=6 degree=86 margin=1 unroll=0 root
sincos 65 portable32 wide=8 collected=4 degree=88 margin=3 unroll=0 root
sincos 65 portable64 wide=8 collected=4 degree=88 margin=1 unroll=0 root
sincos 65 aarch64 wide=8 collected=4 degree=88 margin=1 unroll=6 root
sincos 65 adx wide=8 collected=5 degree=88 margin=2 unroll=4 root
sincos 65 ifma wide=8 scaled=6 degree=88 margin=1 unroll=0 root
sincos 65 lanes wide=8 scaled=6 degree=88 margin=1 unroll=0 root
sincos 66 portable32 wide=8 collected=4 degree=89 margin=3 unroll=0 root
sincos 66 portable64 wide=8 collected=4 degree=89 margin=1 unroll=0 root
sincos 66 aarch64 wide=8 collected=4 degree=89 margin=1 unroll=6 root
sincos 66 adx wide=8 collected=5 degree=89 margin=2 unroll=4 root
sincos 66 ifma wide=6 scaled=6 degree=111 margin=1 unroll=0 root
sincos 66 lanes wide=8 scaled=4 degree=89 margin=1 unroll=0 root
sincos 67 portable32 wide=8 collected=4 degree=90 margin=3 unroll=0 root
sincos 67 portable64 wide=8 collected=4 degree=90 margin=1 unroll=0 root
sincos 67 aarch64 wide=8 collected=4 degree=90 margin=1 unroll=6 root
sincos 67 adx wide=8 collected=5 degree=90 margin=2 unroll=4 root
sincos 67 ifma wide=8 scaled=6 degree=90 margin=1 unroll=0 root
sincos 67 lanes wide=8 scaled=5 degree=90 margin=2 unroll=0 root
sincos 68 portable32 wide=8 collected=4 degree=91 margin=3 unroll=0 root
sincos 68 portable64 wide=8 collected=4 degree=91 margin=1 unroll=0 root
sincos 68 aarch64 wide=8 collected=4 degree=91 margin=1 unroll=6 root
sincos 68 adx wide=8 collected=5 degree=91 margin=2 unroll=4 root
sincos 68 ifma wide=8 scaled=6 degree=91 margin=1 unroll=0 root
sincos 68 lanes wide=8 scaled=5 degree=91 margin=1 unroll=0 root
sincos 69 portable32 wide=8 collected=5 degree=93 margin=2 unroll=0 root
sincos 69 portable64 wide=8 collected=4 degree=93 margin=1 unroll=0 root
sincos 69 aarch64 wide=8 collected=4 degree=93 margin=1 unroll=6 root
sincos 69 adx wide=8 collected=4 degree=93 margin=1 unroll=4 root
sincos 69 ifma wide=8 scaled=6 degree=93 margin=1 unroll=0 root
sincos 69 lanes wide=8 scaled=6 degree=93 margin=1 unroll=0 root
sincos 70 portable32 wide=8 collected=5 degree=94 margin=2 unroll=0 root
sincos 70 portable64 wide=8 collected=4 degree=94 margin=1 unroll=0 root
sincos 70 aarch64 wide=8 collected=4 degree=94 margin=1 unroll=6 root
sincos 70 adx wide=8 collected=5 degree=94 margin=2 unroll=4 root
sincos 70 ifma wide=8 scaled=6 degree=94 margin=1 unroll=0 root
sincos 70 lanes wide=8 scaled=5 degree=94 margin=2 unroll=0 root
sincos 71 portable32 wide=8 collected=5 degree=95 margin=2 unroll=0 root
sincos 71 portable64 wide=8 collected=4 degree=95 margin=1 unroll=0 root
sincos 71 aarch64 wide=8 collected=4 degree=95 margin=1 unroll=6 root
sincos 71 adx wide=8 collected=5 degree=95 margin=2 unroll=4 root
sincos 71 ifma wide=8 scaled=6 degree=95 margin=1 unroll=0 root
sincos 71 lanes wide=8 scaled=5 degree=95 margin=1 unroll=0 root
sincos 72 portable32 wide=8 collected=5 degree=97 margin=2 unroll=0 root
sincos 72 portable64 wide=8 collected=4 degree=97 margin=1 unroll=0 root
sincos 72 aarch64 wide=8 collected=4 degree=97 margin=1 unroll=6 root
sincos 72 adx wide=8 collected=4 degree=97 margin=1 unroll=4 root
sincos 72 ifma wide=8 scaled=6 degree=97 margin=1 unroll=0 root
sincos 72 lanes wide=8 scaled=5 degree=97 margin=4 unroll=0 root
sincos 73 portable32 wide=8 collected=5 degree=98 margin=2 unroll=0 root
sincos 73 portable64 wide=8 collected=5 degree=98 margin=2 unroll=0 root
sincos 73 aarch64 wide=8 collected=4 degree=98 margin=1 unroll=6 root
sincos 73 adx wide=8 collected=4 degree=98 margin=1 unroll=4 root
sincos 73 ifma wide=8 scaled=7 degree=98 margin=1 unroll=0 root
sincos 73 lanes wide=8 scaled=6 degree=98 margin=2 unroll=0 root
atan 1 portable32 narrow=2 stored=2 degree=6 margin=1 unroll=255 thirds
atan 1 portable64 narrow=1 stored=2 degree=12 margin=1 unroll=255
atan 1 aarch64 narrow=1 stored=1 degree=12 margin=1 unroll=255
atan 1 adx narrow=1 stored=3 degree=12 margin=1 unroll=255
atan 1 avx2 narrow=2 stored=2 degree=6 margin=1 unroll=255
atan 1 lanes narrow=1 stored=1 degree=12 margin=1 unroll=255
atan 2 portable32 narrow=3 stored=2 degree=7 margin=1 unroll=255 thirds
atan 2 portable64 narrow=2 stored=2 degree=11 margin=1 unroll=255 thirds
atan 2 aarch64 narrow=2 stored=1 degree=11 margin=1 unroll=255 thirds
atan 2 adx narrow=2 stored=2 degree=11 margin=1 unroll=255 thirds
atan 2 avx2 narrow=2 stored=1 degree=11 margin=1 unroll=255
atan 2 lanes narrow=2 stored=2 degree=11 margin=1 unroll=255
atan 3 portable32 narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 3 portable64 narrow=2 stored=2 degree=16 margin=1 unroll=255
atan 3 aarch64 narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 3 adx narrow=3 stored=2 degree=10 margin=1 unroll=255
atan 3 avx2 narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 3 lanes narrow=2 stored=1 degree=16 margin=1 unroll=255
atan 4 portable32 narrow=3 collected=2 degree=14 margin=1 unroll=0 thirds
atan 4 portable64 narrow=3 stored=1 degree=14 margin=1 unroll=255 thirds
atan 4 aarch64 narrow=3 stored=1 degree=14 margin=1 unroll=255 thirds
atan 4 adx narrow=3 stored=2 degree=14 margin=1 unroll=255 thirds
atan 4 avx2 narrow=3 stored=1 degree=14 margin=1 unroll=255
atan 4 lanes narrow=2 stored=1 degree=20 margin=1 unroll=255
atan 5 portable32 narrow=3 collected=2 degree=16 margin=1 unroll=0
atan 5 portable64 narrow=3 stored=1 degree=16 margin=1 unroll=255
atan 5 aarch64 narrow=5 stored=1 degree=11 margin=1 unroll=255 thirds
atan 5 adx narrow=4 stored=1 degree=13 margin=1 unroll=255
atan 5 avx2 narrow=3 scaled=2 degree=16 margin=1 unroll=0
atan 5 lanes narrow=3 stored=1 degree=16 margin=1 unroll=255
atan 6 portable32 narrow=3 collected=2 degree=20 margin=1 unroll=0
atan 6 portable64 narrow=5 stored=2 degree=13 margin=1 unroll=255
atan 6 aarch64 narrow=5 stored=1 degree=13 margin=1 unroll=255
atan 6 adx narrow=5 stored=1 degree=13 margin=1 unroll=255
atan 6 avx2 narrow=5 stored=1 degree=13 margin=1 unroll=0
atan 6 lanes narrow=3 stored=2 degree=20 margin=1 unroll=255
atan 7 portable32 narrow=5 collected=2 degree=15 margin=1 unroll=0 thirds
atan 7 portable64 narrow=5 stored=2 degree=15 margin=1 unroll=255
atan 7 aarch64 narrow=5 stored=1 degree=15 margin=1 unroll=255
atan 7 adx narrow=5 stored=2 degree=15 margin=1 unroll=255
atan 7 avx2 narrow=5 stored=1 degree=15 margin=1 unroll=0
atan 7 lanes narrow=2 scaled=2 degree=34 margin=1 unroll=0
atan 8 portable32 narrow=5 collected=2 degree=16 margin=1 unroll=0 thirds
atan 8 portable64 narrow=5 stored=1 degree=16 margin=1 unroll=255 thirds
atan 8 aarch64 narrow=5 stored=1 degree=16 margin=1 unroll=255 thirds
atan 8 adx narrow=5 stored=2 degree=16 margin=1 unroll=255
atan 8 avx2 narrow=5 scaled=3 degree=16 margin=1 unroll=0
atan 8 lanes narrow=4 stored=1 degree=20 margin=1 unroll=0
atan 9 portable32 narrow=5 collected=3 degree=18 margin=1 unroll=0 thirds
atan 9 portable64 narrow=5 stored=1 degree=18 margin=1 unroll=255 thirds
atan 9 aarch64 narrow=5 stored=1 degree=18 margin=1 unroll=255 thirds
atan 9 adx narrow=5 stored=2 degree=18 margin=1 unroll=255
atan 9 avx2 narrow=5 stored=1 degree=18 margin=1 unroll=0
atan 9 ifma narrow=4 stored=2 degree=22 margin=1 unroll=255
atan 9 lanes narrow=4 stored=1 degree=22 margin=1 unroll=0
atan 10 portable32 wide=6 collected=3 degree=20 margin=1 unroll=0
atan 10 portable64 wide=6 stored=1 degree=20 margin=1 unroll=255 thirds
atan 10 aarch64 wide=6 stored=1 degree=20 margin=1 unroll=255 thirds
atan 10 adx wide=6 stored=1 degree=20 margin=1 unroll=255
atan 10 avx2 wide=6 stored=1 degree=20 margin=1 unroll=0
atan 10 ifma wide=5 stored=2 degree=25 margin=1 unroll=255
atan 10 lanes wide=4 scaled=3 degree=32 margin=1 unroll=0
atan 11 portable32 wide=6 collected=3 degree=22 margin=1 unroll=0
atan 11 portable64 wide=6 stored=1 degree=22 margin=1 unroll=255
atan 11 aarch64 wide=6 stored=1 degree=22 margin=1 unroll=255 thirds
atan 11 adx wide=6 collected=2 degree=22 margin=1 unroll=4
atan 11 avx2 wide=6 scaled=3 degree=22 margin=1 unroll=0
atan 11 ifma wide=4 scaled=3 degree=35 margin=1 unroll=255
atan 11 lanes wide=5 scaled=3 degree=27 margin=1 unroll=0
atan 12 portable32 wide=6 collected=3 degree=24 margin=1 unroll=0
atan 12 portable64 wide=6 stored=1 degree=24 margin=1 unroll=255
atan 12 aarch64 wide=8 stored=1 degree=19 margin=1 unroll=255
atan 12 adx wide=6 collected=3 degree=24 margin=1 unroll=4
atan 12 avx2 wide=6 scaled=3 degree=24 margin=1 unroll=0
atan 12 ifma wide=5 scaled=4 degree=30 margin=1 unroll=255
atan 12 lanes wide=5 scaled=3 degree=30 margin=1 unroll=0
atan 13 portable32 wide=6 collected=3 degree=26 margin=1 unroll=0 thirds
atan 13 portable64 wide=6 collected=3 degree=26 margin=1 unroll=0
atan 13 aarch64 wide=6 collected=2 degree=26 margin=1 unroll=6 thirds
atan 13 adx wide=6 collected=3 degree=26 margin=1 unroll=4
atan 13 avx2 wide=8 stored=1 degree=20 margin=1 unroll=0
atan 13 ifma wide=5 scaled=4 degree=32 margin=1 unroll=255
atan 13 lanes wide=5 scaled=3 degree=32 margin=1 unroll=0
atan 14 portable32 wide=7 collected=3 degree=24 margin=1 unroll=0 thirds
atan 14 portable64 wide=6 collected=3 degree=28 margin=1 unroll=0 thirds
atan 14 aarch64 wide=6 collected=2 degree=28 margin=1 unroll=6 thirds
atan 14 adx wide=6 collected=3 degree=28 margin=1 unroll=4
atan 14 avx2 wide=7 scaled=2 degree=24 margin=1 unroll=0
atan 14 ifma wide=5 scaled=3 degree=34 margin=1 unroll=255
atan 14 lanes wide=5 scaled=3 degree=34 margin=1 unroll=0
atan 15 portable32 wide=7 collected=3 degree=26 margin=1 unroll=0 thirds
atan 15 portable64 wide=6 collected=3 degree=30 margin=1 unroll=0 thirds
atan 15 aarch64 wide=6 collected=3 degree=30 margin=1 unroll=6 thirds
atan 15 adx wide=6 collected=3 degree=30 margin=1 unroll=4
atan 15 avx2 wide=8 scaled=3 degree=23 margin=2 unroll=0
atan 15 ifma wide=5 scaled=3 degree=37 margin=1 unroll=0
atan 15 lanes wide=5 scaled=3 degree=37 margin=1 unroll=0
atan 16 portable32 wide=8 collected=3 degree=25 margin=1 unroll=0 thirds
atan 16 portable64 wide=6 collected=3 degree=32 margin=1 unroll=0 thirds
atan 16 aarch64 wide=6 collected=3 degree=32 margin=1 unroll=6 thirds
atan 16 adx wide=6 collected=3 degree=32 margin=1 unroll=4
atan 16 avx2 wide=8 scaled=3 degree=25 margin=1 unroll=0
atan 16 ifma wide=5 scaled=5 degree=39 margin=1 unroll=0
atan 16 lanes wide=5 scaled=3 degree=39 margin=1 unroll=0
atan 17 portable32 wide=8 collected=3 degree=26 margin=1 unroll=0 thirds
atan 17 portable64 wide=6 collected=3 degree=34 margin=1 unroll=0 thirds
atan 17 aarch64 wide=6 collected=3 degree=34 margin=1 unroll=6 thirds
atan 17 adx wide=6 collected=3 degree=34 margin=1 unroll=4
atan 17 avx2 wide=8 scaled=3 degree=26 margin=1 unroll=0
atan 17 ifma wide=6 scaled=4 degree=34 margin=1 unroll=0
atan 17 lanes wide=5 scaled=3 degree=42 margin=1 unroll=0
atan 18 portable32 wide=8 collected=3 degree=28 margin=1 unroll=0 thirds
atan 18 portable64 wide=6 collected=3 degree=36 margin=1 unroll=0 thirds
atan 18 aarch64 wide=6 collected=3 degree=36 margin=1 unroll=6
atan 18 adx wide=6 collected=3 degree=36 margin=1 unroll=4
atan 18 avx2 wide=8 scaled=3 degree=28 margin=1 unroll=0
atan 18 ifma wide=7 scaled=3 degree=31 margin=1 unroll=0
atan 18 lanes wide=6 scaled=3 degree=36 margin=1 unroll=0
atan 19 portable32 wide=8 collected=3 degree=29 margin=1 unroll=0 thirds
atan 19 portable64 wide=6 collected=3 degree=38 margin=1 unroll=0
atan 19 aarch64 wide=6 collected=3 degree=38 margin=1 unroll=6
atan 19 adx wide=6 collected=4 degree=38 margin=1 unroll=4
atan 19 avx2 wide=8 scaled=3 degree=29 margin=1 unroll=0
atan 19 ifma wide=6 scaled=3 degree=38 margin=1 unroll=0
atan 19 lanes wide=6 scaled=3 degree=38 margin=1 unroll=0
atan 20 portable32 wide=8 collected=3 degree=31 margin=1 unroll=0 thirds
atan 20 portable64 wide=6 collected=3 degree=40 margin=1 unroll=0 thirds
atan 20 aarch64 wide=6 collected=3 degree=40 margin=1 unroll=6 thirds
atan 20 adx wide=6 collected=3 degree=40 margin=1 unroll=4
atan 20 avx2 wide=8 scaled=3 degree=31 margin=1 unroll=0
atan 20 ifma wide=6 scaled=4 degree=40 margin=1 unroll=0
atan 20 lanes wide=6 scaled=3 degree=40 margin=1 unroll=0
atan 21 portable32 wide=8 collected=3 degree=32 margin=1 unroll=0 thirds
atan 21 portable64 wide=6 collected=3 degree=42 margin=1 unroll=0
atan 21 aarch64 wide=6 collected=3 degree=42 margin=1 unroll=6
atan 21 adx wide=6 collected=3 degree=42 margin=1 unroll=4
atan 21 avx2 wide=8 scaled=3 degree=32 margin=1 unroll=0
atan 21 ifma wide=6 scaled=3 degree=42 margin=1 unroll=0
atan 21 lanes wide=6 scaled=3 degree=42 margin=1 unroll=0
atan 22 portable32 wide=8 collected=3 degree=34 margin=1 unroll=0 thirds
atan 22 portable64 wide=6 collected=3 degree=44 margin=1 unroll=0
atan 22 aarch64 wide=8 collected=3 degree=34 margin=1 unroll=6
atan 22 adx wide=6 scaled=3 degree=44 margin=1 unroll=4
atan 22 avx2 wide=8 scaled=3 degree=34 margin=2 unroll=0
atan 22 ifma wide=7 scaled=4 degree=38 margin=1 unroll=0
atan 22 lanes wide=7 scaled=3 degree=38 margin=1 unroll=0
atan 23 portable32 wide=8 collected=3 degree=35 margin=1 unroll=0 thirds
atan 23 portable64 wide=8 collected=3 degree=35 margin=1 unroll=0 thirds
atan 23 aarch64 wide=8 collected=3 degree=35 margin=1 unroll=6 thirds
atan 23 adx wide=6 collected=4 degree=46 margin=1 unroll=4
atan 23 avx2 wide=8 scaled=3 degree=35 margin=1 unroll=0
atan 23 ifma wide=7 scaled=4 degree=40 margin=1 unroll=0
atan 23 lanes wide=7 scaled=3 degree=40 margin=1 unroll=0
atan 24 portable32 wide=8 collected=3 degree=37 margin=1 unroll=0 thirds
atan 24 portable64 wide=8 collected=3 degree=37 margin=1 unroll=0
atan 24 aarch64 wide=8 collected=3 degree=37 margin=1 unroll=6
atan 24 adx wide=8 collected=3 degree=37 margin=1 unroll=4
atan 24 avx2 wide=8 scaled=3 degree=37 margin=1 unroll=0
atan 24 ifma wide=7 scaled=4 degree=41 margin=1 unroll=0
atan 24 lanes wide=7 scaled=3 degree=41 margin=1 unroll=0
atan 25 portable32 wide=8 collected=3 degree=38 margin=1 unroll=0 thirds
atan 25 portable64 wide=8 collected=3 degree=38 margin=1 unroll=0 thirds
atan 25 aarch64 wide=8 collected=3 degree=38 margin=1 unroll=6 thirds
atan 25 adx wide=8 collected=3 degree=38 margin=1 unroll=4
atan 25 ifma wide=8 scaled=4 degree=38 margin=1 unroll=0
atan 25 lanes wide=7 scaled=3 degree=43 margin=1 unroll=0
atan 26 portable32 wide=8 collected=3 degree=40 margin=1 unroll=0 thirds
atan 26 portable64 wide=8 collected=3 degree=40 margin=1 unroll=0 thirds
atan 26 aarch64 wide=8 collected=3 degree=40 margin=1 unroll=6 thirds
atan 26 adx wide=8 collected=3 degree=40 margin=1 unroll=4
atan 26 ifma wide=8 scaled=4 degree=40 margin=1 unroll=0
atan 26 lanes wide=6 scaled=3 degree=52 margin=1 unroll=0
atan 27 portable32 wide=8 collected=3 degree=41 margin=1 unroll=0 thirds
atan 27 portable64 wide=8 collected=3 degree=41 margin=1 unroll=0 thirds
atan 27 aarch64 wide=8 collected=3 degree=41 margin=1 unroll=6 thirds
atan 27 adx wide=8 collected=3 degree=41 margin=1 unroll=4
atan 27 ifma wide=8 scaled=3 degree=41 margin=1 unroll=0
atan 27 lanes wide=8 scaled=3 degree=41 margin=1 unroll=0
atan 28 portable32 wide=8 collected=3 degree=43 margin=1 unroll=0 thirds
atan 28 portable64 wide=8 collected=3 degree=43 margin=1 unroll=0 thirds
atan 28 aarch64 wide=8 collected=3 degree=43 margin=1 unroll=6 thirds
atan 28 adx wide=8 collected=3 degree=43 margin=1 unroll=4
atan 28 ifma wide=8 scaled=5 degree=43 margin=1 unroll=0
atan 28 lanes wide=6 scaled=3 degree=56 margin=1 unroll=0
atan 29 portable32 wide=8 collected=3 degree=44 margin=1 unroll=0 thirds
atan 29 portable64 wide=8 collected=3 degree=44 margin=1 unroll=0 thirds
atan 29 aarch64 wide=8 collected=3 degree=44 margin=1 unroll=6 thirds
atan 29 adx wide=8 collected=3 degree=44 margin=1 unroll=4
atan 29 ifma wide=7 scaled=3 degree=50 margin=1 unroll=0
atan 29 lanes wide=7 scaled=3 degree=50 margin=1 unroll=0
atan 30 portable32 wide=8 collected=3 degree=46 margin=1 unroll=0 thirds
atan 30 portable64 wide=8 collected=3 degree=46 margin=1 unroll=0 thirds
atan 30 aarch64 wide=8 collected=3 degree=46 margin=1 unroll=6 thirds
atan 30 adx wide=8 collected=3 degree=46 margin=1 unroll=4
atan 30 ifma wide=7 scaled=3 degree=52 margin=1 unroll=0
atan 30 lanes wide=6 scaled=4 degree=59 margin=1 unroll=0
atan 31 portable32 wide=8 collected=3 degree=47 margin=1 unroll=0 thirds
atan 31 portable64 wide=8 collected=3 degree=47 margin=1 unroll=0 thirds
atan 31 aarch64 wide=8 collected=3 degree=47 margin=1 unroll=6 thirds
atan 31 adx wide=8 collected=3 degree=47 margin=1 unroll=4
atan 31 ifma wide=8 scaled=3 degree=47 margin=1 unroll=0
atan 31 lanes wide=6 scaled=4 degree=61 margin=1 unroll=0
atan 32 portable32 wide=8 collected=3 degree=48 margin=1 unroll=0 thirds
atan 32 portable64 wide=8 collected=3 degree=48 margin=1 unroll=0 thirds
atan 32 aarch64 wide=8 collected=3 degree=48 margin=1 unroll=6 thirds
atan 32 adx wide=8 collected=3 degree=48 margin=1 unroll=4
atan 32 ifma wide=8 scaled=3 degree=48 margin=1 unroll=0
atan 32 lanes wide=6 scaled=4 degree=63 margin=1 unroll=0
atan 33 portable32 wide=8 collected=3 degree=50 margin=1 unroll=0 thirds
atan 33 portable64 wide=8 collected=3 degree=50 margin=1 unroll=0 thirds
atan 33 aarch64 wide=8 collected=3 degree=50 margin=1 unroll=6 thirds
atan 33 adx wide=8 collected=4 degree=50 margin=1 unroll=4
atan 33 ifma wide=6 scaled=4 degree=65 margin=1 unroll=0
atan 33 lanes wide=8 scaled=4 degree=50 margin=1 unroll=0
atan 34 portable32 wide=8 collected=3 degree=52 margin=1 unroll=0 thirds
atan 34 portable64 wide=8 collected=3 degree=51 margin=1 unroll=0 thirds
atan 34 aarch64 wide=8 collected=3 degree=51 margin=1 unroll=6 thirds
atan 34 adx wide=8 collected=3 degree=51 margin=1 unroll=4
atan 34 ifma wide=6 scaled=4 degree=67 margin=1 unroll=0
atan 34 lanes wide=7 scaled=4 degree=58 margin=1 unroll=0
atan 35 portable32 wide=8 collected=3 degree=53 margin=1 unroll=0 thirds
atan 35 portable64 wide=8 collected=3 degree=53 margin=1 unroll=0 thirds
atan 35 aarch64 wide=8 collected=3 degree=53 margin=1 unroll=6 thirds
atan 35 adx wide=8 collected=3 degree=53 margin=1 unroll=4
atan 35 ifma wide=7 scaled=4 degree=60 margin=1 unroll=0
atan 35 lanes wide=8 scaled=4 degree=53 margin=1 unroll=0
atan 36 portable32 wide=8 collected=3 degree=54 margin=1 unroll=0 thirds
atan 36 portable64 wide=8 collected=3 degree=54 margin=1 unroll=0 thirds
atan 36 aarch64 wide=8 collected=3 degree=54 margin=1 unroll=6 thirds
atan 36 adx wide=8 collected=5 degree=54 margin=1 unroll=4
atan 36 ifma wide=8 scaled=4 degree=54 margin=1 unroll=0
atan 36 lanes wide=8 scaled=5 degree=54 margin=1 unroll=0
atan 37 portable32 wide=8 collected=3 degree=56 margin=1 unroll=0 thirds
atan 37 portable64 wide=8 collected=4 degree=56 margin=1 unroll=0 thirds
atan 37 aarch64 wide=8 collected=3 degree=56 margin=1 unroll=6 thirds
atan 37 adx wide=8 collected=4 degree=56 margin=1 unroll=4
atan 37 ifma wide=6 scaled=4 degree=73 margin=1 unroll=0
atan 37 lanes wide=7 scaled=4 degree=63 margin=1 unroll=0
atan 38 portable32 wide=8 collected=4 degree=57 margin=1 unroll=0 thirds
atan 38 portable64 wide=8 collected=4 degree=57 margin=1 unroll=0 thirds
atan 38 aarch64 wide=8 collected=3 degree=57 margin=1 unroll=6 thirds
atan 38 adx wide=8 collected=3 degree=57 margin=1 unroll=4
atan 38 ifma wide=7 scaled=4 degree=65 margin=1 unroll=0
atan 38 lanes wide=8 scaled=3 degree=57 margin=1 unroll=0
atan 39 portable32 wide=8 collected=4 degree=59 margin=1 unroll=0 thirds
atan 39 portable64 wide=8 collected=4 degree=59 margin=1 unroll=0 thirds
atan 39 aarch64 wide=8 collected=3 degree=59 margin=1 unroll=6 thirds
atan 39 adx wide=8 collected=4 degree=59 margin=1 unroll=4
atan 39 ifma wide=8 scaled=3 degree=59 margin=1 unroll=0
atan 39 lanes wide=8 scaled=5 degree=59 margin=1 unroll=0
atan 40 portable32 wide=8 collected=4 degree=60 margin=1 unroll=0 thirds
atan 40 portable64 wide=8 collected=4 degree=60 margin=1 unroll=0 thirds
atan 40 aarch64 wide=8 collected=3 degree=60 margin=1 unroll=6 thirds
atan 40 adx wide=8 collected=3 degree=60 margin=1 unroll=4
atan 40 ifma wide=8 scaled=3 degree=60 margin=1 unroll=0
atan 40 lanes wide=8 scaled=5 degree=60 margin=1 unroll=0
atan 41 portable32 wide=8 collected=4 degree=62 margin=1 unroll=0 thirds
atan 41 portable64 wide=8 collected=4 degree=62 margin=1 unroll=0 thirds
atan 41 aarch64 wide=8 collected=3 degree=62 margin=1 unroll=6 thirds
atan 41 adx wide=8 collected=3 degree=62 margin=1 unroll=4
atan 41 ifma wide=7 scaled=4 degree=70 margin=1 unroll=0
atan 41 lanes wide=8 scaled=4 degree=62 margin=1 unroll=0
atan 42 portable32 wide=8 collected=4 degree=63 margin=1 unroll=0 thirds
atan 42 portable64 wide=8 collected=4 degree=63 margin=1 unroll=0 thirds
atan 42 aarch64 wide=8 collected=3 degree=63 margin=1 unroll=6 thirds
atan 42 adx wide=8 collected=3 degree=63 margin=1 unroll=4
atan 42 ifma wide=8 scaled=4 degree=63 margin=1 unroll=0
atan 42 lanes wide=8 scaled=3 degree=63 margin=1 unroll=0
atan 43 portable32 wide=8 collected=4 degree=65 margin=1 unroll=0 thirds
atan 43 portable64 wide=8 collected=4 degree=65 margin=1 unroll=0 thirds
atan 43 aarch64 wide=8 collected=4 degree=65 margin=1 unroll=6 thirds
atan 43 adx wide=8 collected=4 degree=65 margin=1 unroll=4
atan 43 ifma wide=7 scaled=4 degree=73 margin=1 unroll=0
atan 43 lanes wide=8 scaled=3 degree=65 margin=1 unroll=0
atan 44 portable32 wide=8 collected=4 degree=66 margin=1 unroll=0 thirds
atan 44 portable64 wide=8 collected=4 degree=66 margin=1 unroll=0 thirds
atan 44 aarch64 wide=8 collected=4 degree=66 margin=1 unroll=6 thirds
atan 44 adx wide=8 collected=4 degree=66 margin=1 unroll=4
atan 44 ifma wide=7 scaled=4 degree=75 margin=1 unroll=0
atan 44 lanes wide=8 scaled=4 degree=66 margin=2 unroll=0
atan 45 portable32 wide=8 collected=4 degree=68 margin=1 unroll=0 thirds
atan 45 portable64 wide=8 collected=4 degree=68 margin=1 unroll=0 thirds
atan 45 aarch64 wide=8 collected=4 degree=68 margin=1 unroll=6 thirds
atan 45 adx wide=8 collected=3 degree=68 margin=1 unroll=4
atan 45 ifma wide=8 scaled=4 degree=68 margin=1 unroll=0
atan 45 lanes wide=8 scaled=4 degree=68 margin=1 unroll=0
atan 46 portable32 wide=8 collected=4 degree=69 margin=1 unroll=0 thirds
atan 46 portable64 wide=8 collected=4 degree=69 margin=1 unroll=0 thirds
atan 46 aarch64 wide=8 collected=4 degree=69 margin=1 unroll=6 thirds
atan 46 adx wide=8 collected=5 degree=69 margin=1 unroll=4
atan 46 ifma wide=8 scaled=4 degree=69 margin=1 unroll=0
atan 46 lanes wide=8 scaled=4 degree=69 margin=1 unroll=0
atan 47 portable32 wide=8 collected=4 degree=71 margin=1 unroll=0 thirds
atan 47 portable64 wide=8 collected=4 degree=71 margin=1 unroll=0
atan 47 aarch64 wide=8 collected=4 degree=71 margin=1 unroll=6 thirds
atan 47 adx wide=8 collected=4 degree=71 margin=1 unroll=4
atan 47 ifma wide=8 scaled=4 degree=71 margin=1 unroll=0
atan 47 lanes wide=8 scaled=3 degree=71 margin=1 unroll=0
atan 48 portable32 wide=8 collected=4 degree=72 margin=1 unroll=0 thirds
atan 48 portable64 wide=8 collected=4 degree=72 margin=1 unroll=0 thirds
atan 48 aarch64 wide=8 collected=4 degree=72 margin=1 unroll=6 thirds
atan 48 adx wide=8 collected=3 degree=72 margin=1 unroll=4
atan 48 ifma wide=8 scaled=4 degree=72 margin=1 unroll=0
atan 48 lanes wide=8 scaled=4 degree=72 margin=1 unroll=0
atan 49 portable32 wide=8 collected=4 degree=74 margin=1 unroll=0 thirds
atan 49 portable64 wide=8 collected=4 degree=74 margin=1 unroll=0 thirds
atan 49 aarch64 wide=8 collected=4 degree=74 margin=1 unroll=6 thirds
atan 49 adx wide=8 collected=5 degree=74 margin=1 unroll=4
atan 49 ifma wide=8 scaled=4 degree=74 margin=1 unroll=0
atan 49 lanes wide=8 scaled=4 degree=74 margin=1 unroll=0
atan 50 portable32 wide=8 collected=4 degree=75 margin=1 unroll=0 thirds
atan 50 portable64 wide=8 collected=4 degree=75 margin=1 unroll=0 thirds
atan 50 aarch64 wide=8 collected=4 degree=75 margin=1 unroll=6 thirds
atan 50 adx wide=8 collected=5 degree=75 margin=1 unroll=4
atan 50 ifma wide=8 scaled=3 degree=75 margin=1 unroll=0
atan 50 lanes wide=8 scaled=3 degree=75 margin=1 unroll=0
atan 51 portable32 wide=8 collected=4 degree=77 margin=1 unroll=0 thirds
atan 51 portable64 wide=8 collected=4 degree=77 margin=1 unroll=0 thirds
atan 51 aarch64 wide=8 collected=4 degree=77 margin=1 unroll=6 thirds
atan 51 adx wide=8 collected=5 degree=77 margin=1 unroll=4
atan 51 ifma wide=8 scaled=4 degree=77 margin=1 unroll=0
atan 51 lanes wide=8 scaled=4 degree=77 margin=1 unroll=0
atan 52 portable32 wide=8 collected=4 degree=78 margin=1 unroll=0 thirds
atan 52 portable64 wide=8 collected=4 degree=78 margin=1 unroll=0 thirds
atan 52 aarch64 wide=8 collected=4 degree=78 margin=1 unroll=6 thirds
atan 52 adx wide=8 collected=4 degree=78 margin=1 unroll=4
atan 52 ifma wide=8 scaled=4 degree=78 margin=1 unroll=0
atan 52 lanes wide=8 scaled=4 degree=78 margin=1 unroll=0
atan 53 portable32 wide=8 collected=4 degree=80 margin=1 unroll=0 thirds
atan 53 portable64 wide=8 collected=4 degree=80 margin=1 unroll=0 thirds
atan 53 aarch64 wide=8 collected=4 degree=80 margin=1 unroll=6 thirds
atan 53 adx wide=8 collected=5 degree=80 margin=1 unroll=4
atan 53 ifma wide=8 scaled=6 degree=80 margin=1 unroll=0
atan 53 lanes wide=8 scaled=5 degree=80 margin=1 unroll=0
atan 54 portable32 wide=8 collected=4 degree=81 margin=1 unroll=0 thirds
atan 54 portable64 wide=8 collected=4 degree=81 margin=1 unroll=0 thirds
atan 54 aarch64 wide=8 collected=4 degree=81 margin=1 unroll=6 thirds
atan 54 adx wide=8 collected=5 degree=81 margin=1 unroll=4
atan 54 ifma wide=8 scaled=4 degree=81 margin=1 unroll=0
atan 54 lanes wide=8 scaled=5 degree=81 margin=1 unroll=0
atan 55 portable32 wide=8 collected=4 degree=83 margin=1 unroll=0 thirds
atan 55 portable64 wide=8 collected=4 degree=83 margin=1 unroll=0 thirds
atan 55 aarch64 wide=8 collected=4 degree=83 margin=1 unroll=6 thirds
atan 55 adx wide=8 collected=4 degree=83 margin=1 unroll=4
atan 55 ifma wide=8 scaled=6 degree=83 margin=1 unroll=0
atan 55 lanes wide=8 scaled=5 degree=83 margin=1 unroll=0
atan 56 portable32 wide=8 collected=4 degree=84 margin=1 unroll=0 thirds
atan 56 portable64 wide=8 collected=4 degree=84 margin=1 unroll=0 thirds
atan 56 aarch64 wide=8 collected=4 degree=84 margin=1 unroll=6 thirds
atan 56 adx wide=8 collected=5 degree=84 margin=1 unroll=4
atan 56 ifma wide=8 scaled=5 degree=84 margin=1 unroll=0
atan 56 lanes wide=8 scaled=6 degree=84 margin=1 unroll=0
atan 57 portable32 wide=8 collected=4 degree=86 margin=1 unroll=0 thirds
atan 57 portable64 wide=8 collected=4 degree=86 margin=1 unroll=0 thirds
atan 57 aarch64 wide=8 collected=4 degree=86 margin=1 unroll=6 thirds
atan 57 adx wide=8 collected=4 degree=86 margin=1 unroll=4
atan 57 ifma wide=8 scaled=6 degree=86 margin=1 unroll=0
atan 57 lanes wide=8 scaled=5 degree=86 margin=1 unroll=0
atan 58 portable32 wide=8 collected=4 degree=87 margin=1 unroll=0 thirds
atan 58 portable64 wide=8 collected=4 degree=87 margin=1 unroll=0 thirds
atan 58 aarch64 wide=8 collected=4 degree=87 margin=1 unroll=6 thirds
atan 58 adx wide=8 collected=4 degree=87 margin=1 unroll=4
atan 58 ifma wide=6 scaled=5 degree=114 margin=1 unroll=0
atan 58 lanes wide=8 scaled=6 degree=87 margin=1 unroll=0
atan 59 portable32 wide=8 collected=4 degree=89 margin=1 unroll=0 thirds
atan 59 portable64 wide=8 collected=4 degree=89 margin=1 unroll=0 thirds
atan 59 aarch64 wide=8 collected=4 degree=89 margin=1 unroll=6 thirds
atan 59 adx wide=8 collected=4 degree=89 margin=1 unroll=4
atan 59 ifma wide=8 scaled=6 degree=89 margin=1 unroll=0
atan 59 lanes wide=8 scaled=6 degree=89 margin=1 unroll=0
atan 60 portable32 wide=8 collected=4 degree=90 margin=1 unroll=0 thirds
atan 60 portable64 wide=8 collected=4 degree=90 margin=1 unroll=0 thirds
atan 60 aarch64 wide=8 collected=4 degree=90 margin=1 unroll=6 thirds
atan 60 adx wide=8 collected=4 degree=90 margin=1 unroll=4
atan 60 ifma wide=8 scaled=6 degree=90 margin=1 unroll=0
atan 60 lanes wide=8 scaled=5 degree=90 margin=2 unroll=0
atan 61 portable32 wide=8 collected=4 degree=92 margin=1 unroll=0 thirds
atan 61 portable64 wide=8 collected=4 degree=92 margin=1 unroll=0 thirds
atan 61 aarch64 wide=8 collected=4 degree=92 margin=1 unroll=6 thirds
atan 61 adx wide=8 collected=5 degree=92 margin=1 unroll=4
atan 61 ifma wide=8 scaled=5 degree=92 margin=1 unroll=0
atan 61 lanes wide=8 scaled=4 degree=92 margin=1 unroll=0
atan 62 portable32 wide=8 collected=5 degree=93 margin=1 unroll=0 thirds
atan 62 portable64 wide=8 collected=4 degree=93 margin=1 unroll=0 thirds
atan 62 aarch64 wide=8 collected=4 degree=93 margin=1 unroll=6 thirds
atan 62 adx wide=8 collected=5 degree=93 margin=1 unroll=4
atan 62 ifma wide=8 scaled=6 degree=93 margin=1 unroll=0
atan 62 lanes wide=8 scaled=6 degree=93 margin=1 unroll=0
atan 63 portable32 wide=8 collected=5 degree=95 margin=1 unroll=0 thirds
atan 63 portable64 wide=8 collected=4 degree=95 margin=1 unroll=0 thirds
atan 63 aarch64 wide=8 collected=4 degree=95 margin=1 unroll=6 thirds
atan 63 adx wide=8 collected=4 degree=95 margin=1 unroll=4
atan 63 ifma wide=8 scaled=6 degree=95 margin=1 unroll=0
atan 63 lanes wide=8 scaled=5 degree=95 margin=2 unroll=0
atan 64 portable32 wide=8 collected=5 degree=96 margin=1 unroll=0 thirds
atan 64 portable64 wide=8 collected=4 degree=96 margin=1 unroll=0 thirds
atan 64 aarch64 wide=8 collected=4 degree=96 margin=1 unroll=6 thirds
atan 64 adx wide=8 collected=6 degree=96 margin=1 unroll=4
atan 64 ifma wide=8 scaled=5 degree=96 margin=1 unroll=0
atan 64 lanes wide=8 scaled=5 degree=96 margin=1 unroll=0
atan 65 portable32 wide=8 collected=5 degree=98 margin=1 unroll=0 thirds
atan 65 portable64 wide=8 collected=4 degree=98 margin=1 unroll=0 thirds
atan 65 aarch64 wide=8 collected=4 degree=98 margin=1 unroll=6 thirds
atan 65 adx wide=8 collected=4 degree=98 margin=1 unroll=4
atan 65 ifma wide=8 scaled=6 degree=98 margin=1 unroll=0
atan 65 lanes wide=8 scaled=5 degree=98 margin=1 unroll=0
atan 66 portable32 wide=8 collected=5 degree=99 margin=1 unroll=0 thirds
atan 66 portable64 wide=8 collected=4 degree=99 margin=1 unroll=0 thirds
atan 66 aarch64 wide=8 collected=4 degree=99 margin=1 unroll=6 thirds
atan 66 adx wide=8 collected=5 degree=99 margin=1 unroll=4
atan 66 ifma wide=8 scaled=6 degree=99 margin=1 unroll=0
atan 66 lanes wide=8 scaled=6 degree=99 margin=1 unroll=0
atan 67 portable32 wide=8 collected=5 degree=101 margin=1 unroll=0 thirds
atan 67 portable64 wide=8 collected=4 degree=101 margin=1 unroll=0 thirds
atan 67 aarch64 wide=8 collected=4 degree=101 margin=1 unroll=6 thirds
atan 67 adx wide=8 collected=5 degree=101 margin=1 unroll=4
atan 67 ifma wide=8 scaled=5 degree=101 margin=1 unroll=0
atan 67 lanes wide=8 scaled=6 degree=101 margin=2 unroll=0
atan 68 portable32 wide=8 collected=5 degree=102 margin=1 unroll=0 thirds
atan 68 portable64 wide=8 collected=5 degree=102 margin=1 unroll=0 thirds
atan 68 aarch64 wide=8 collected=4 degree=102 margin=1 unroll=6 thirds
atan 68 adx wide=8 collected=5 degree=102 margin=1 unroll=4
atan 68 ifma wide=8 scaled=6 degree=102 margin=1 unroll=0
atan 68 lanes wide=8 scaled=5 degree=102 margin=1 unroll=0
atan 69 portable32 wide=8 collected=5 degree=104 margin=1 unroll=0 thirds
atan 69 portable64 wide=8 collected=5 degree=104 margin=1 unroll=0 thirds
atan 69 aarch64 wide=8 collected=4 degree=104 margin=1 unroll=6 thirds
atan 69 adx wide=8 collected=4 degree=104 margin=1 unroll=4
atan 69 ifma wide=8 scaled=5 degree=104 margin=1 unroll=0
atan 69 lanes wide=8 scaled=5 degree=104 margin=1 unroll=0
atan 70 portable32 wide=8 collected=5 degree=105 margin=1 unroll=0 thirds
atan 70 portable64 wide=8 collected=5 degree=105 margin=1 unroll=0 thirds
atan 70 aarch64 wide=8 collected=4 degree=105 margin=1 unroll=6 thirds
atan 70 adx wide=8 collected=5 degree=105 margin=1 unroll=4
atan 70 ifma wide=8 scaled=5 degree=105 margin=1 unroll=0
atan 70 lanes wide=8 scaled=4 degree=105 margin=2 unroll=0
atan 71 portable32 wide=8 collected=5 degree=107 margin=1 unroll=0 thirds
atan 71 portable64 wide=8 collected=5 degree=107 margin=1 unroll=0 thirds
atan 71 aarch64 wide=8 collected=4 degree=107 margin=1 unroll=6 thirds
atan 71 adx wide=8 collected=6 degree=107 margin=1 unroll=4
atan 71 ifma wide=8 scaled=7 degree=107 margin=1 unroll=0
atan 71 lanes wide=8 scaled=5 degree=107 margin=1 unroll=0
atan 72 portable32 wide=8 collected=5 degree=108 margin=1 unroll=0 thirds
atan 72 portable64 wide=8 collected=4 degree=108 margin=1 unroll=0 thirds
atan 72 aarch64 wide=8 collected=5 degree=108 margin=1 unroll=6 thirds
atan 72 adx wide=8 collected=5 degree=108 margin=1 unroll=4
atan 72 ifma wide=8 scaled=6 degree=108 margin=1 unroll=0
atan 72 lanes wide=8 scaled=4 degree=108 margin=1 unroll=0
atan 73 portable32 wide=8 collected=5 degree=110 margin=1 unroll=0 thirds
atan 73 portable64 wide=8 collected=5 degree=110 margin=1 unroll=0 thirds
atan 73 aarch64 wide=8 collected=5 degree=110 margin=1 unroll=6 thirds
atan 73 adx wide=8 collected=5 degree=110 margin=1 unroll=4
atan 73 ifma wide=8 scaled=6 degree=110 margin=1 unroll=0
atan 73 lanes wide=8 scaled=5 degree=110 margin=1 unroll=0
product 12 ifma margin=1 unroll=24
product 13 ifma margin=1 unroll=24
product 14 ifma margin=1 unroll=24
product 15 ifma margin=1 unroll=24
product 16 ifma margin=1 unroll=24
product 17 ifma margin=1 unroll=24
product 18 ifma margin=1 unroll=24
product 19 ifma margin=1 unroll=24
product 20 ifma margin=1 unroll=24
product 21 ifma margin=1 unroll=24
product 22 ifma margin=1 unroll=24
product 23 ifma margin=1 unroll=24
product 24 ifma margin=1 unroll=24
product 25 ifma margin=1 unroll=24
product 26 ifma margin=1 unroll=24
product 27 ifma margin=1 unroll=24
product 28 ifma margin=1 unroll=24
product 29 ifma margin=1 unroll=24
product 30 ifma margin=1 unroll=24
product 31 ifma margin=1 unroll=24
product 32 ifma margin=1 unroll=24
product 33 ifma margin=1 unroll=24
product 34 ifma margin=1 unroll=24
product 35 ifma margin=1 unroll=24
product 36 ifma margin=1 unroll=24
product 37 ifma margin=1 unroll=24
product 38 ifma margin=1 unroll=24
product 39 ifma margin=1 unroll=24
product 40 ifma margin=1 unroll=24
product 41 ifma margin=1 unroll=24
product 42 ifma margin=1 unroll=24
product 43 ifma margin=1 unroll=24
product 44 ifma margin=1 unroll=24
product 45 ifma margin=1 unroll=24
product 46 ifma margin=1 unroll=24
product 47 ifma margin=1 unroll=24
product 48 ifma margin=1 unroll=24
product 49 ifma margin=1 unroll=24
product 50 ifma margin=1 unroll=24
product 51 ifma margin=1 unroll=24
product 52 ifma margin=1 unroll=24
product 53 ifma margin=1 unroll=24
product 54 ifma margin=1 unroll=24
product 55 ifma margin=1 unroll=24
product 56 ifma margin=1 unroll=24
product 57 ifma margin=1 unroll=24
product 58 ifma margin=1 unroll=24
product 59 ifma margin=1 unroll=24
product 60 ifma margin=1 unroll=24
product 61 ifma margin=1 unroll=24
product 62 ifma margin=1 unroll=24
product 63 ifma margin=1 unroll=24
product 64 ifma margin=1 unroll=24
product 65 ifma margin=1 unroll=24
product 66 ifma margin=1 unroll=24
product 67 ifma margin=1 unroll=24
product 68 ifma margin=1 unroll=24
product 69 ifma margin=1 unroll=24
product 70 ifma margin=1 unroll=24
product 71 ifma margin=1 unroll=24
product 72 ifma margin=1 unroll=24
quotient 9 ifma margin=1 unroll=24
quotient 10 ifma margin=1 unroll=24
quotient 11 ifma margin=1 unroll=24
quotient 12 ifma margin=1 unroll=24
quotient 13 ifma margin=1 unroll=24
quotient 14 ifma margin=1 unroll=24
quotient 15 ifma margin=1 unroll=24
quotient 16 ifma margin=1 unroll=24
quotient 17 ifma margin=1 unroll=24
quotient 18 ifma margin=1 unroll=24
quotient 19 ifma margin=1 unroll=24
quotient 20 ifma margin=1 unroll=24
quotient 21 ifma margin=1 unroll=24
quotient 22 ifma margin=1 unroll=24
quotient 23 ifma margin=1 unroll=24
quotient 24 ifma margin=1 unroll=24
quotient 25 ifma margin=1 unroll=24
quotient 26 ifma margin=1 unroll=24
quotient 27 ifma margin=1 unroll=24
quotient 28 ifma margin=1 unroll=24
quotient 29 ifma margin=1 unroll=24
quotient 30 ifma margin=1 unroll=24
quotient 31 ifma margin=1 unroll=24
quotient 32 ifma margin=1 unroll=24
quotient 33 ifma margin=1 unroll=24
quotient 34 ifma margin=1 unroll=24
quotient 35 ifma margin=1 unroll=24
quotient 36 ifma margin=1 unroll=24
quotient 37 ifma margin=1 unroll=24
quotient 38 ifma margin=1 unroll=24
quotient 39 ifma margin=1 unroll=24
quotient 40 ifma margin=1 unroll=24
quotient 41 ifma margin=1 unroll=24
quotient 42 ifma margin=1 unroll=24
quotient 43 ifma margin=1 unroll=24
quotient 44 ifma margin=1 unroll=24
quotient 45 ifma margin=1 unroll=24
quotient 46 ifma margin=1 unroll=24
quotient 47 ifma margin=1 unroll=24
quotient 48 ifma margin=1 unroll=24
quotient 49 ifma margin=1 unroll=24
quotient 50 ifma margin=1 unroll=24
quotient 51 ifma margin=1 unroll=24
quotient 52 ifma margin=1 unroll=24
quotient 53 ifma margin=1 unroll=24
quotient 54 ifma margin=1 unroll=24
quotient 55 ifma margin=1 unroll=24
quotient 56 ifma margin=1 unroll=24
quotient 57 ifma margin=1 unroll=24
quotient 58 ifma margin=1 unroll=24
quotient 59 ifma margin=1 unroll=24
quotient 60 ifma margin=1 unroll=24
quotient 61 ifma margin=1 unroll=24
quotient 62 ifma margin=1 unroll=24
quotient 63 ifma margin=1 unroll=24
quotient 64 ifma margin=1 unroll=24
quotient 65 ifma margin=1 unroll=24
quotient 66 ifma margin=1 unroll=24
quotient 67 ifma margin=1 unroll=24
quotient 68 ifma margin=1 unroll=24
quotient 69 ifma margin=1 unroll=24
quotient 70 ifma margin=1 unroll=24
quotient 71 ifma margin=1 unroll=24
quotient 72 ifma margin=1 unroll=24
root 20 ifma margin=1 unroll=24
root 21 ifma margin=1 unroll=24
root 22 ifma margin=1 unroll=24
root 23 ifma margin=1 unroll=24
root 24 ifma margin=1 unroll=24
root 25 ifma margin=1 unroll=24
root 26 ifma margin=1 unroll=24
root 27 ifma margin=1 unroll=24
root 28 ifma margin=1 unroll=24
root 29 ifma margin=1 unroll=24
root 30 ifma margin=1 unroll=24
root 31 ifma margin=1 unroll=24
root 32 ifma margin=1 unroll=24
root 33 ifma margin=1 unroll=24
root 34 ifma margin=1 unroll=24
root 35 ifma margin=1 unroll=24
root 36 ifma margin=1 unroll=24
root 37 ifma margin=1 unroll=24
root 38 ifma margin=1 unroll=24
root 39 ifma margin=1 unroll=24
root 40 ifma margin=1 unroll=24
root 41 ifma margin=1 unroll=24
root 42 ifma margin=1 unroll=24
root 43 ifma margin=1 unroll=24
root 44 ifma margin=1 unroll=24
root 45 ifma margin=1 unroll=24
root 46 ifma margin=1 unroll=24
root 47 ifma margin=1 unroll=24
root 48 ifma margin=1 unroll=24
root 49 ifma margin=1 unroll=24
root 50 ifma margin=1 unroll=24
root 51 ifma margin=1 unroll=24
root 52 ifma margin=1 unroll=24
root 53 ifma margin=1 unroll=24
root 54 ifma margin=1 unroll=24
root 55 ifma margin=1 unroll=24
root 56 ifma margin=1 unroll=24
root 57 ifma margin=1 unroll=24
root 58 ifma margin=1 unroll=24
root 59 ifma margin=1 unroll=24
root 60 ifma margin=1 unroll=24
root 61 ifma margin=1 unroll=24
root 62 ifma margin=1 unroll=24
root 63 ifma margin=1 unroll=24
root 64 ifma margin=1 unroll=24
root 65 ifma margin=1 unroll=24
root 66 ifma margin=1 unroll=24
root 67 ifma margin=1 unroll=24
root 68 ifma margin=1 unroll=24
root 69 ifma margin=1 unroll=24
root 70 ifma margin=1 unroll=24
root 71 ifma margin=1 unroll=24
root 72 ifma margin=1 unroll=24
product 12 adx margin=1 unroll=10
product 13 adx margin=1 unroll=10
product 14 adx margin=1 unroll=10
product 15 adx margin=1 unroll=10
product 16 adx margin=1 unroll=10
product 17 adx margin=1 unroll=10
product 18 adx margin=1 unroll=10
product 19 adx margin=1 unroll=10
product 20 adx margin=1 unroll=10
product 21 adx margin=1 unroll=10
product 22 adx margin=1 unroll=10
product 23 adx margin=1 unroll=10
product 24 adx margin=1 unroll=10
product 25 adx margin=1 unroll=10
product 26 adx margin=1 unroll=10
product 27 adx margin=1 unroll=10
product 28 adx margin=1 unroll=10
product 29 adx margin=1 unroll=10
product 30 adx margin=1 unroll=10
product 31 adx margin=1 unroll=10
product 32 adx margin=1 unroll=10
product 33 adx margin=1 unroll=10
product 34 adx margin=1 unroll=10
product 35 adx margin=1 unroll=10
product 36 adx margin=1 unroll=10
product 37 adx margin=1 unroll=10
product 38 adx margin=1 unroll=10
product 39 adx margin=1 unroll=10
product 40 adx margin=1 unroll=10
product 41 adx margin=1 unroll=10
product 42 adx margin=1 unroll=10
product 43 adx margin=1 unroll=10
product 44 adx margin=1 unroll=10
product 45 adx margin=1 unroll=10
product 46 adx margin=1 unroll=10
product 47 adx margin=1 unroll=10
product 48 adx margin=1 unroll=10
product 49 adx margin=1 unroll=10
product 50 adx margin=1 unroll=10
product 51 adx margin=1 unroll=10
product 52 adx margin=1 unroll=10
product 53 adx margin=1 unroll=10
product 54 adx margin=1 unroll=10
product 55 adx margin=1 unroll=10
product 56 adx margin=1 unroll=10
product 57 adx margin=1 unroll=10
product 58 adx margin=1 unroll=10
product 59 adx margin=1 unroll=10
product 60 adx margin=1 unroll=10
product 61 adx margin=1 unroll=10
product 62 adx margin=1 unroll=10
product 63 adx margin=1 unroll=10
product 64 adx margin=1 unroll=10
product 65 adx margin=1 unroll=10
product 66 adx margin=1 unroll=10
product 67 adx margin=1 unroll=10
product 68 adx margin=1 unroll=10
product 69 adx margin=1 unroll=10
product 70 adx margin=1 unroll=10
product 71 adx margin=1 unroll=10
product 72 adx margin=1 unroll=10
product 12 aarch64 margin=1 unroll=10
product 13 aarch64 margin=1 unroll=10
product 14 aarch64 margin=1 unroll=10
product 15 aarch64 margin=1 unroll=10
product 16 aarch64 margin=1 unroll=10
product 17 aarch64 margin=1 unroll=10
product 18 aarch64 margin=1 unroll=10
product 19 aarch64 margin=1 unroll=10
product 20 aarch64 margin=1 unroll=10
product 21 aarch64 margin=1 unroll=10
product 22 aarch64 margin=1 unroll=10
product 23 aarch64 margin=1 unroll=10
product 24 aarch64 margin=1 unroll=10
product 25 aarch64 margin=1 unroll=10
product 26 aarch64 margin=1 unroll=10
product 27 aarch64 margin=1 unroll=10
product 28 aarch64 margin=1 unroll=10
product 29 aarch64 margin=1 unroll=10
product 30 aarch64 margin=1 unroll=10
product 31 aarch64 margin=1 unroll=10
product 32 aarch64 margin=1 unroll=10
product 33 aarch64 margin=1 unroll=10
product 34 aarch64 margin=1 unroll=10
product 35 aarch64 margin=1 unroll=10
product 36 aarch64 margin=1 unroll=10
product 37 aarch64 margin=1 unroll=10
product 38 aarch64 margin=1 unroll=10
product 39 aarch64 margin=1 unroll=10
product 40 aarch64 margin=1 unroll=10
product 41 aarch64 margin=1 unroll=10
product 42 aarch64 margin=1 unroll=10
product 43 aarch64 margin=1 unroll=10
product 44 aarch64 margin=1 unroll=10
product 45 aarch64 margin=1 unroll=10
product 46 aarch64 margin=1 unroll=10
product 47 aarch64 margin=1 unroll=10
product 48 aarch64 margin=1 unroll=10
product 49 aarch64 margin=1 unroll=10
product 50 aarch64 margin=1 unroll=10
product 51 aarch64 margin=1 unroll=10
product 52 aarch64 margin=1 unroll=10
product 53 aarch64 margin=1 unroll=10
product 54 aarch64 margin=1 unroll=10
product 55 aarch64 margin=1 unroll=10
product 56 aarch64 margin=1 unroll=10
product 57 aarch64 margin=1 unroll=10
product 58 aarch64 margin=1 unroll=10
product 59 aarch64 margin=1 unroll=10
product 60 aarch64 margin=1 unroll=10
product 61 aarch64 margin=1 unroll=10
product 62 aarch64 margin=1 unroll=10
product 63 aarch64 margin=1 unroll=10
product 64 aarch64 margin=1 unroll=10
product 65 aarch64 margin=1 unroll=10
product 66 aarch64 margin=1 unroll=10
product 67 aarch64 margin=1 unroll=10
product 68 aarch64 margin=1 unroll=10
product 69 aarch64 margin=1 unroll=10
product 70 aarch64 margin=1 unroll=10
product 71 aarch64 margin=1 unroll=10
product 72 aarch64 margin=1 unroll=10
product 1 lanes margin=1 unroll=10
product 2 lanes margin=1 unroll=10
product 3 lanes margin=1 unroll=10
product 4 lanes margin=1 unroll=10
product 5 lanes margin=1 unroll=10
product 6 lanes margin=1 unroll=10
product 7 lanes margin=1 unroll=10
product 8 lanes margin=1 unroll=10
product 9 lanes margin=1 unroll=10
product 10 lanes margin=1 unroll=10
product 11 lanes margin=1 unroll=10
product 12 lanes margin=1 unroll=10
product 13 lanes margin=1 unroll=10
product 14 lanes margin=1 unroll=10
product 15 lanes margin=1 unroll=10
product 16 lanes margin=1 unroll=10
square 1 lanes margin=1 unroll=10
square 2 lanes margin=1 unroll=10
square 3 lanes margin=1 unroll=10
square 4 lanes margin=1 unroll=10
square 5 lanes margin=1 unroll=10
square 6 lanes margin=1 unroll=10
square 7 lanes margin=1 unroll=10
square 8 lanes margin=1 unroll=10
square 9 lanes margin=1 unroll=10
square 10 lanes margin=1 unroll=10
square 11 lanes margin=1 unroll=10
square 12 lanes margin=1 unroll=10
square 13 lanes margin=1 unroll=10
square 14 lanes margin=1 unroll=10
square 15 lanes margin=1 unroll=10
square 16 lanes margin=1 unroll=10
quotient 1 lanes margin=1 unroll=10
quotient 2 lanes margin=1 unroll=10
quotient 3 lanes margin=1 unroll=10
quotient 4 lanes margin=1 unroll=10
quotient 5 lanes margin=1 unroll=10
quotient 6 lanes margin=1 unroll=10
quotient 7 lanes margin=1 unroll=10
quotient 8 lanes margin=1 unroll=10
quotient 9 lanes margin=1 unroll=10
quotient 10 lanes margin=1 unroll=10
quotient 11 lanes margin=1 unroll=10
quotient 12 lanes margin=1 unroll=10
quotient 13 lanes margin=1 unroll=10
quotient 14 lanes margin=1 unroll=10
quotient 15 lanes margin=1 unroll=10
quotient 16 lanes margin=1 unroll=10
root 1 lanes margin=1 unroll=10
root 2 lanes margin=1 unroll=10
root 3 lanes margin=1 unroll=10
root 4 lanes margin=1 unroll=10
root 5 lanes margin=1 unroll=10
root 6 lanes margin=1 unroll=10
root 7 lanes margin=1 unroll=10
root 8 lanes margin=1 unroll=10
root 9 lanes margin=1 unroll=10
root 10 lanes margin=1 unroll=10
root 11 lanes margin=1 unroll=10
root 12 lanes margin=1 unroll=10
root 13 lanes margin=1 unroll=10
root 14 lanes margin=1 unroll=10
root 15 lanes margin=1 unroll=10
root 16 lanes margin=1 unroll=10
quotient 2 avx2 margin=1 unroll=10
quotient 3 avx2 margin=1 unroll=10
quotient 4 avx2 margin=1 unroll=10
quotient 5 avx2 margin=1 unroll=10
quotient 6 avx2 margin=1 unroll=10
quotient 7 avx2 margin=1 unroll=10
quotient 8 avx2 margin=1 unroll=10
quotient 9 avx2 margin=1 unroll=10
quotient 10 avx2 margin=1 unroll=10
quotient 11 avx2 margin=1 unroll=10
quotient 12 avx2 margin=1 unroll=10
quotient 13 avx2 margin=1 unroll=10
quotient 14 avx2 margin=1 unroll=10
quotient 15 avx2 margin=1 unroll=10
quotient 16 avx2 margin=1 unroll=10
root 2 avx2 margin=1 unroll=10
root 3 avx2 margin=1 unroll=10
root 4 avx2 margin=1 unroll=10
root 5 avx2 margin=1 unroll=10
root 6 avx2 margin=1 unroll=10
root 7 avx2 margin=1 unroll=10
root 8 avx2 margin=1 unroll=10
root 9 avx2 margin=1 unroll=10
root 10 avx2 margin=1 unroll=10
root 11 avx2 margin=1 unroll=10
root 12 avx2 margin=1 unroll=10
root 13 avx2 margin=1 unroll=10
root 14 avx2 margin=1 unroll=10
root 15 avx2 margin=1 unroll=10
root 16 avx2 margin=1 unroll=10
";
