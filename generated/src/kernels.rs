// Written by `cargo xtask generate`. Do not edit.

//! The recipe of every kernel, and the proved bounds on their errors.

/// For exp, log, sincos and atan, and each size `N` from 1: a bound on the error of every back
/// end's kernel, in units of `2^(-64 (N + 1))`.
pub const ERROR_UNITS: [[u64; 73]; 4] = [
    [
        7718608781611, 5588066574537, 44949658556294, 39398387608367, 56476371018588,
        39415472294898, 252094996790864, 30953783456032, 102985589311758, 6959124413143,
        179221415048174, 14186090534214, 206847074266437, 119824382541405, 102325473203006,
        22982368789252, 7731347852649, 34772015755498, 16984792391679, 9267141752461,
        9779131124290, 20453948318096, 26238387071969, 274298805345155, 130383544551577,
        82330451076638, 69709600812860, 99082821392233, 12804178287083, 83905218177393,
        14653501248459, 29307002495518, 43960503742577, 61734191286562, 58883303285875,
        96598047565448, 127694544204437, 120596557621556, 32734852685675, 151775216342007,
        39821047831742, 52527064305942, 42825679900225, 80451122571367, 62759655497505,
        63938836987760, 68473960688302, 73690581947027, 135076841020801, 274932871731347,
        148413992039993, 151984735244653, 232829293016575, 156028388930005, 158916106118992,
        161803823307980, 162454248587495, 163958691278901, 184499687755346, 203834894781903,
        261484186425501, 168234987391888, 169002621496557, 172771763266968, 176246181422071,
        182815904357583, 190160614980984, 195868448231413, 202384431360210, 209229256033412,
        216027235191780, 223479386435452, 230609483933453,
    ],
    [
        94708202230574, 84781810921345, 94212125272650, 33790071021695, 35920144578108,
        33123243262168, 123154322244055, 22003177834010, 83773027751185, 103361740224386,
        64100518879388, 68977196498908, 24297354471769, 33704730992536, 44818515333084,
        23928029041087, 14370250959081, 132199867288293, 21672478470958, 193549111210941,
        7492691594104, 7635705453375, 47664024794418, 149737597681158, 50979331783566,
        37081725726428, 66248253623836, 95417817074307, 124588838248642, 21801924631511,
        26377193735365, 87482450947925, 228733552691016, 40120506983139, 44712896036289,
        49305294005539, 223407970575889, 58491152065515, 63084608851960, 67678066134098,
        72271523657420, 76865047009118, 43880875112979, 28034482513205, 41872327047323,
        228733483283478, 46317674378522, 56488188653352, 50763029757998, 148407236984954,
        55208381132123, 57431056914485, 59653732696893, 61876408479322, 64099084261761,
        33951589901242, 22598683071322, 23086816957567, 228733483277404, 51145805619301,
        172320383811109, 66167326655580, 279667172761825, 53405847308997, 54216980876868,
        134828042876734, 55690794222661, 56512334937095, 57333875651530, 58155416365965,
        122938068536215, 228733483277403, 60650422234908,
    ],
    [
        152806438049965, 169220456636595, 141367683746614, 142341947509106, 154599676025580,
        198122907564842, 265886450889428, 75684391051957, 110580256255301, 67372355364326,
        226740093567153, 15659420742689, 14611424038022, 135608935548857, 136725298770631,
        135610905739848, 135611267182566, 141536519136238, 136982169587331, 234911854012686,
        153945585504361, 138817498228612, 150587549029560, 240418338280216, 144315771480554,
        146147651931632, 123043588962798, 196287673346109, 189452976631446, 208414633255601,
        190864783526182, 212775720473828, 243036249335570, 227574153840307, 262330978658628,
        105571844352926, 193549518686284, 218172849944008, 195197719487582, 223606633740748,
        201319841466348, 229054422857231, 205613481024303, 234522862467483, 209942786806561,
        239995890049707, 214263018993355, 245463662162556, 218584020640655, 250949210425379,
        222905376487667, 256404985863732, 227228544838003, 261886412844320, 231755947882335,
        178041410700071, 161060429629725, 182105803209187, 218772852404010, 186186249607937,
        188191161836675, 190228070349687, 192249433115776, 194281306189967, 196310426960974,
        198349494633185, 200533022526509, 203219633727942, 205579559246797, 207998302239087,
        210297648630659, 212701907589709, 215106547977985,
    ],
    [
        55345692282895, 141434031846277, 92501566018626, 112665001791459, 171991251097230,
        92528535518979, 199920123887822, 38612512374027, 48820920169271, 34677495807914,
        69192519510577, 36657739800010, 35915667896609, 29594913023495, 29634508461110,
        29674104113255, 59426317225134, 159907435270188, 48065682421759, 157250556605350,
        119794653544002, 91558329965593, 152882113145328, 117813987807168, 32465594526802,
        74674618650735, 123615063161453, 62755749721687, 215113051559854, 114495656116563,
        207336115998704, 69179697061538, 143715988004340, 163859250699130, 63885178458757,
        63861373118623, 161715803113228, 64049890354541, 64172979612502, 175358801204193,
        64428465569494, 67896860371704, 68025900926574, 220655053694755, 68445082184825,
        142537209949204, 124712791068996, 69802903581367, 70253975063537, 88416646306773,
        52157406954935, 52391560323185, 148766745913878, 52841591928280, 53066635876450,
        58819325150104, 97722787780987, 53741766229049, 145524493401599, 178462700796644,
        54416987949322, 51689884096112, 95726096005604, 51771004892303, 51811565289758,
        155781272119107, 51892686083988, 52037305350673, 59682058047720, 68382937893423,
        267454126511478, 227507745410002, 149144586197873,
    ],
];

/// One recipe a line, as `elemfn_plan::Recipe` reads it.
pub const RECIPES: &str = "\
exp 1 portable32 direct=2 stored=3 degree=5 margin=1 unroll=255
exp 1 portable64 direct=2 stored=3 degree=5 margin=1 unroll=255
exp 1 adx direct=2 stored=3 degree=5 margin=1 unroll=255
exp 1 lanes direct=2 stored=3 degree=5 margin=1 unroll=255
exp 2 portable32 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 portable64 direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 adx direct=2 stored=2 degree=9 margin=1 unroll=255
exp 2 lanes direct=2 stored=2 degree=9 margin=1 unroll=255
exp 3 portable32 narrow=3 collected=3 degree=9 margin=1 unroll=0
exp 3 portable64 direct=2 stored=2 degree=12 margin=1 unroll=255
exp 3 adx direct=2 stored=2 degree=12 margin=1 unroll=255
exp 3 lanes direct=2 stored=2 degree=12 margin=1 unroll=255
exp 4 portable32 narrow=5 collected=2 degree=8 margin=1 unroll=0
exp 4 portable64 narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 4 adx narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 4 lanes narrow=3 stored=2 degree=12 margin=1 unroll=255
exp 5 portable32 narrow=5 collected=3 degree=10 margin=1 unroll=0
exp 5 portable64 narrow=3 stored=2 degree=14 margin=1 unroll=255
exp 5 adx narrow=3 stored=2 degree=14 margin=1 unroll=255
exp 5 ifma narrow=5 stored=2 degree=10 margin=1 unroll=255
exp 5 lanes narrow=4 stored=2 degree=12 margin=1 unroll=255
exp 6 portable32 narrow=5 collected=3 degree=12 margin=1 unroll=0
exp 6 portable64 narrow=5 collected=3 degree=12 margin=1 unroll=0
exp 6 adx narrow=6 stored=2 degree=10 margin=1 unroll=255
exp 6 ifma narrow=5 stored=2 degree=12 margin=1 unroll=255
exp 6 lanes narrow=3 scaled=3 degree=17 margin=1 unroll=255
exp 7 portable32 narrow=7 collected=2 degree=10 margin=1 unroll=0
exp 7 portable64 narrow=5 collected=3 degree=14 margin=1 unroll=0
exp 7 adx narrow=5 scaled=2 degree=14 margin=1 unroll=255
exp 7 ifma narrow=6 stored=2 degree=12 margin=3 unroll=255
exp 7 lanes narrow=4 stored=2 degree=16 margin=2 unroll=0
exp 8 portable32 narrow=6 collected=3 degree=13 margin=1 unroll=0
exp 8 portable64 narrow=5 collected=3 degree=15 margin=1 unroll=0
exp 8 adx narrow=7 stored=2 degree=11 margin=1 unroll=255
exp 8 ifma narrow=6 scaled=3 degree=13 margin=1 unroll=255
exp 8 lanes narrow=4 scaled=3 degree=18 margin=1 unroll=0
exp 9 portable32 narrow=8 collected=3 degree=11 margin=1 unroll=0
exp 9 portable64 narrow=6 collected=3 degree=14 margin=1 unroll=0
exp 9 adx narrow=6 scaled=2 degree=14 margin=1 unroll=255
exp 9 ifma narrow=6 scaled=3 degree=14 margin=1 unroll=255
exp 9 lanes narrow=6 scaled=3 degree=14 margin=1 unroll=0
exp 10 portable32 wide=8 collected=3 degree=15 margin=1 unroll=0
exp 10 portable64 wide=8 collected=3 degree=15 margin=1 unroll=0
exp 10 adx wide=8 scaled=3 degree=15 margin=1 unroll=255
exp 10 ifma wide=6 scaled=4 degree=19 margin=1 unroll=255
exp 10 lanes wide=7 scaled=3 degree=17 margin=1 unroll=0
exp 11 portable32 wide=8 collected=3 degree=16 margin=1 unroll=0
exp 11 portable64 wide=8 collected=3 degree=16 margin=1 unroll=0
exp 11 adx wide=8 scaled=3 degree=16 margin=1 unroll=255
exp 11 ifma wide=7 scaled=3 degree=18 margin=1 unroll=255
exp 11 lanes wide=7 scaled=3 degree=18 margin=1 unroll=0
exp 12 portable32 wide=8 collected=3 degree=18 margin=1 unroll=0
exp 12 portable64 wide=8 collected=3 degree=18 margin=1 unroll=0
exp 12 adx wide=8 scaled=3 degree=18 margin=1 unroll=255
exp 12 ifma wide=8 scaled=3 degree=18 margin=1 unroll=255
exp 12 lanes wide=7 scaled=3 degree=20 margin=1 unroll=0
exp 13 portable32 wide=12 collected=3 degree=13 margin=1 unroll=0
exp 13 portable64 wide=9 collected=3 degree=17 margin=1 unroll=0
exp 13 adx wide=8 scaled=3 degree=19 margin=1 unroll=255
exp 13 ifma wide=8 scaled=3 degree=19 margin=1 unroll=255
exp 13 lanes wide=8 scaled=3 degree=19 margin=1 unroll=0
exp 14 portable32 wide=12 collected=3 degree=14 margin=1 unroll=0
exp 14 portable64 wide=9 collected=3 degree=18 margin=1 unroll=0
exp 14 adx wide=8 scaled=3 degree=20 margin=1 unroll=255
exp 14 ifma wide=9 scaled=3 degree=18 margin=1 unroll=255
exp 14 lanes wide=10 scaled=3 degree=17 margin=1 unroll=0
exp 15 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
exp 15 portable64 wide=9 collected=3 degree=20 margin=1 unroll=0
exp 15 adx wide=9 collected=3 degree=20 margin=1 unroll=4
exp 15 ifma wide=10 scaled=3 degree=18 margin=1 unroll=255
exp 15 lanes wide=10 scaled=3 degree=18 margin=1 unroll=0
exp 16 portable32 wide=12 collected=3 degree=16 margin=1 unroll=0
exp 16 portable64 wide=12 collected=3 degree=16 margin=1 unroll=0
exp 16 adx wide=12 collected=3 degree=16 margin=1 unroll=4
exp 16 ifma wide=10 scaled=3 degree=19 margin=1 unroll=255
exp 16 lanes wide=10 scaled=3 degree=19 margin=1 unroll=0
exp 17 portable32 wide=12 collected=3 degree=17 margin=1 unroll=0
exp 17 portable64 wide=12 collected=3 degree=17 margin=1 unroll=0
exp 17 adx wide=12 collected=3 degree=17 margin=1 unroll=4
exp 17 ifma wide=11 scaled=3 degree=18 margin=1 unroll=255
exp 17 lanes wide=11 scaled=3 degree=18 margin=1 unroll=0
exp 18 portable32 wide=12 collected=3 degree=18 margin=1 unroll=0
exp 18 portable64 wide=12 collected=3 degree=18 margin=1 unroll=0
exp 18 adx wide=12 collected=3 degree=18 margin=1 unroll=4
exp 18 ifma wide=11 scaled=4 degree=19 margin=1 unroll=255
exp 18 lanes wide=11 scaled=3 degree=19 margin=1 unroll=0
exp 19 portable32 wide=12 collected=3 degree=19 margin=1 unroll=0
exp 19 portable64 wide=12 collected=3 degree=19 margin=1 unroll=0
exp 19 adx wide=12 collected=3 degree=19 margin=1 unroll=4
exp 19 ifma wide=11 scaled=3 degree=20 margin=1 unroll=255
exp 19 lanes wide=11 scaled=3 degree=20 margin=1 unroll=0
exp 20 portable32 wide=12 collected=3 degree=20 margin=1 unroll=0
exp 20 portable64 wide=12 collected=3 degree=20 margin=1 unroll=0
exp 20 adx wide=12 collected=3 degree=20 margin=1 unroll=4
exp 20 ifma wide=11 scaled=3 degree=21 margin=3 unroll=255
exp 20 lanes wide=11 scaled=3 degree=21 margin=3 unroll=0
exp 21 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 21 portable64 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 21 adx wide=12 collected=3 degree=21 margin=1 unroll=4
exp 21 ifma wide=12 scaled=3 degree=21 margin=1 unroll=255
exp 21 lanes wide=10 scaled=3 degree=25 margin=1 unroll=0
exp 22 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 22 portable64 wide=12 collected=3 degree=21 margin=1 unroll=0
exp 22 adx wide=12 collected=3 degree=21 margin=1 unroll=4
exp 22 ifma wide=12 scaled=3 degree=21 margin=1 unroll=255
exp 22 lanes wide=10 scaled=3 degree=26 margin=1 unroll=0
exp 23 portable32 wide=12 collected=3 degree=22 margin=1 unroll=0
exp 23 portable64 wide=12 collected=3 degree=22 margin=1 unroll=0
exp 23 adx wide=12 collected=3 degree=22 margin=1 unroll=4
exp 23 ifma wide=12 scaled=4 degree=22 margin=1 unroll=255
exp 23 lanes wide=11 scaled=3 degree=24 margin=1 unroll=0
exp 24 portable32 wide=12 collected=3 degree=23 margin=1 unroll=0
exp 24 portable64 wide=12 collected=3 degree=23 margin=1 unroll=0
exp 24 adx wide=12 collected=3 degree=23 margin=1 unroll=4
exp 24 ifma wide=12 scaled=3 degree=23 margin=1 unroll=255
exp 24 lanes wide=12 scaled=3 degree=23 margin=1 unroll=0
exp 25 portable32 wide=12 collected=3 degree=24 margin=1 unroll=0
exp 25 portable64 wide=12 collected=3 degree=24 margin=1 unroll=0
exp 25 adx wide=12 collected=3 degree=24 margin=1 unroll=4
exp 25 ifma wide=12 scaled=3 degree=24 margin=1 unroll=0
exp 25 lanes wide=11 scaled=3 degree=26 margin=1 unroll=0
exp 26 portable32 wide=12 collected=4 degree=25 margin=1 unroll=0
exp 26 portable64 wide=12 collected=4 degree=25 margin=1 unroll=0
exp 26 adx wide=12 collected=4 degree=25 margin=1 unroll=4
exp 26 ifma wide=12 scaled=4 degree=25 margin=1 unroll=0
exp 26 lanes wide=11 scaled=3 degree=27 margin=1 unroll=0
exp 27 portable32 wide=12 collected=4 degree=26 margin=1 unroll=0
exp 27 portable64 wide=12 collected=4 degree=26 margin=1 unroll=0
exp 27 adx wide=12 collected=4 degree=26 margin=1 unroll=4
exp 27 ifma wide=12 scaled=3 degree=26 margin=1 unroll=0
exp 27 lanes wide=11 scaled=3 degree=28 margin=1 unroll=0
exp 28 portable32 wide=12 collected=4 degree=27 margin=1 unroll=0
exp 28 portable64 wide=12 collected=4 degree=27 margin=1 unroll=0
exp 28 adx wide=12 collected=4 degree=27 margin=1 unroll=4
exp 28 ifma wide=12 scaled=3 degree=27 margin=1 unroll=0
exp 28 lanes wide=12 scaled=3 degree=27 margin=1 unroll=0
exp 29 portable32 wide=12 collected=4 degree=28 margin=1 unroll=0
exp 29 portable64 wide=12 collected=4 degree=28 margin=1 unroll=0
exp 29 adx wide=12 collected=4 degree=28 margin=1 unroll=4
exp 29 ifma wide=12 scaled=4 degree=28 margin=1 unroll=0
exp 29 lanes wide=12 scaled=3 degree=28 margin=1 unroll=0
exp 30 portable32 wide=12 collected=4 degree=29 margin=1 unroll=0
exp 30 portable64 wide=12 collected=4 degree=29 margin=1 unroll=0
exp 30 adx wide=12 collected=4 degree=29 margin=1 unroll=4
exp 30 ifma wide=12 scaled=3 degree=29 margin=1 unroll=0
exp 30 lanes wide=12 scaled=3 degree=29 margin=1 unroll=0
exp 31 portable32 wide=12 collected=4 degree=30 margin=1 unroll=0
exp 31 portable64 wide=12 collected=4 degree=30 margin=1 unroll=0
exp 31 adx wide=12 collected=4 degree=30 margin=1 unroll=4
exp 31 ifma wide=12 scaled=4 degree=30 margin=1 unroll=0
exp 31 lanes wide=12 scaled=3 degree=30 margin=1 unroll=0
exp 32 portable32 wide=12 collected=4 degree=31 margin=1 unroll=0
exp 32 portable64 wide=12 collected=4 degree=31 margin=1 unroll=0
exp 32 adx wide=12 collected=4 degree=31 margin=1 unroll=4
exp 32 ifma wide=12 scaled=4 degree=31 margin=1 unroll=0
exp 32 lanes wide=12 scaled=5 degree=31 margin=1 unroll=0
exp 33 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 33 portable64 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 33 adx wide=12 collected=4 degree=32 margin=1 unroll=4
exp 33 ifma wide=12 scaled=4 degree=32 margin=3 unroll=0
exp 34 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 34 portable64 wide=12 collected=4 degree=32 margin=1 unroll=0
exp 34 adx wide=12 collected=4 degree=32 margin=1 unroll=4
exp 34 ifma wide=12 scaled=4 degree=32 margin=1 unroll=0
exp 35 portable32 wide=12 collected=4 degree=33 margin=1 unroll=0
exp 35 portable64 wide=12 collected=4 degree=33 margin=1 unroll=0
exp 35 adx wide=12 collected=4 degree=33 margin=1 unroll=4
exp 35 ifma wide=12 scaled=4 degree=33 margin=1 unroll=0
exp 36 portable32 wide=12 collected=4 degree=34 margin=1 unroll=0
exp 36 portable64 wide=12 collected=4 degree=34 margin=1 unroll=0
exp 36 adx wide=12 collected=4 degree=34 margin=1 unroll=4
exp 36 ifma wide=12 scaled=4 degree=34 margin=1 unroll=0
exp 37 portable32 wide=12 collected=4 degree=35 margin=1 unroll=0
exp 37 portable64 wide=12 collected=4 degree=35 margin=1 unroll=0
exp 37 adx wide=12 collected=4 degree=35 margin=1 unroll=4
exp 37 ifma wide=12 scaled=4 degree=35 margin=1 unroll=0
exp 38 portable32 wide=12 collected=4 degree=36 margin=1 unroll=0
exp 38 portable64 wide=12 collected=4 degree=36 margin=1 unroll=0
exp 38 adx wide=12 collected=4 degree=36 margin=1 unroll=4
exp 38 ifma wide=12 scaled=5 degree=36 margin=1 unroll=0
exp 39 portable32 wide=12 collected=4 degree=37 margin=1 unroll=0
exp 39 portable64 wide=12 collected=4 degree=37 margin=1 unroll=0
exp 39 adx wide=12 collected=4 degree=37 margin=1 unroll=4
exp 39 ifma wide=12 scaled=4 degree=37 margin=1 unroll=0
exp 40 portable32 wide=12 collected=4 degree=38 margin=1 unroll=0
exp 40 portable64 wide=12 collected=4 degree=38 margin=1 unroll=0
exp 40 adx wide=12 collected=4 degree=38 margin=1 unroll=4
exp 40 ifma wide=12 scaled=4 degree=38 margin=1 unroll=0
exp 41 portable32 wide=12 collected=4 degree=39 margin=1 unroll=0
exp 41 portable64 wide=12 collected=4 degree=39 margin=1 unroll=0
exp 41 adx wide=12 collected=4 degree=39 margin=1 unroll=4
exp 41 ifma wide=12 scaled=5 degree=39 margin=1 unroll=0
exp 42 portable32 wide=12 collected=4 degree=40 margin=1 unroll=0
exp 42 portable64 wide=12 collected=4 degree=40 margin=1 unroll=0
exp 42 adx wide=12 collected=4 degree=40 margin=1 unroll=4
exp 42 ifma wide=12 scaled=5 degree=40 margin=1 unroll=0
exp 43 portable32 wide=12 collected=4 degree=41 margin=1 unroll=0
exp 43 portable64 wide=12 collected=4 degree=41 margin=1 unroll=0
exp 43 adx wide=12 collected=4 degree=41 margin=1 unroll=4
exp 43 ifma wide=12 scaled=5 degree=41 margin=1 unroll=0
exp 44 portable32 wide=12 collected=4 degree=42 margin=1 unroll=0
exp 44 portable64 wide=12 collected=4 degree=42 margin=1 unroll=0
exp 44 adx wide=12 collected=4 degree=42 margin=1 unroll=4
exp 44 ifma wide=12 scaled=5 degree=42 margin=1 unroll=0
exp 45 portable32 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 45 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 45 adx wide=12 collected=4 degree=43 margin=1 unroll=4
exp 45 ifma wide=12 scaled=5 degree=43 margin=1 unroll=0
exp 46 portable32 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 46 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0
exp 46 adx wide=12 collected=4 degree=43 margin=1 unroll=4
exp 46 ifma wide=12 scaled=5 degree=43 margin=3 unroll=0
exp 47 portable32 wide=12 collected=4 degree=44 margin=1 unroll=0
exp 47 portable64 wide=12 collected=4 degree=44 margin=1 unroll=0
exp 47 adx wide=12 collected=4 degree=44 margin=1 unroll=4
exp 47 ifma wide=12 scaled=5 degree=44 margin=1 unroll=0
exp 48 portable32 wide=12 collected=4 degree=45 margin=1 unroll=0
exp 48 portable64 wide=12 collected=5 degree=45 margin=1 unroll=0
exp 48 adx wide=12 collected=5 degree=45 margin=1 unroll=4
exp 48 ifma wide=12 scaled=5 degree=45 margin=1 unroll=0
exp 49 portable32 wide=12 collected=5 degree=46 margin=1 unroll=0
exp 49 portable64 wide=12 collected=5 degree=46 margin=1 unroll=0
exp 49 adx wide=12 collected=5 degree=46 margin=1 unroll=4
exp 49 ifma wide=12 scaled=5 degree=46 margin=1 unroll=0
exp 50 portable32 wide=12 collected=5 degree=47 margin=1 unroll=0
exp 50 portable64 wide=12 collected=5 degree=47 margin=1 unroll=0
exp 50 adx wide=12 collected=5 degree=47 margin=1 unroll=4
exp 50 ifma wide=12 scaled=5 degree=47 margin=1 unroll=0
exp 51 portable32 wide=12 collected=5 degree=48 margin=1 unroll=0
exp 51 portable64 wide=12 collected=5 degree=48 margin=1 unroll=0
exp 51 adx wide=12 collected=5 degree=48 margin=1 unroll=4
exp 51 ifma wide=12 scaled=5 degree=48 margin=1 unroll=0
exp 52 portable32 wide=12 collected=5 degree=49 margin=1 unroll=0
exp 52 portable64 wide=12 collected=5 degree=49 margin=1 unroll=0
exp 52 adx wide=12 collected=5 degree=49 margin=1 unroll=4
exp 52 ifma wide=12 scaled=5 degree=49 margin=1 unroll=0
exp 53 portable32 wide=12 collected=5 degree=50 margin=1 unroll=0
exp 53 portable64 wide=12 collected=5 degree=50 margin=1 unroll=0
exp 53 adx wide=12 collected=5 degree=50 margin=1 unroll=4
exp 53 ifma wide=12 scaled=5 degree=50 margin=1 unroll=0
exp 54 portable32 wide=12 collected=5 degree=51 margin=1 unroll=0
exp 54 portable64 wide=12 collected=5 degree=51 margin=1 unroll=0
exp 54 adx wide=12 collected=5 degree=51 margin=1 unroll=4
exp 54 ifma wide=12 scaled=6 degree=51 margin=1 unroll=0
exp 55 portable32 wide=12 collected=5 degree=52 margin=1 unroll=0
exp 55 portable64 wide=12 collected=5 degree=52 margin=1 unroll=0
exp 55 adx wide=12 collected=5 degree=52 margin=1 unroll=4
exp 55 ifma wide=12 scaled=5 degree=52 margin=1 unroll=0
exp 56 portable32 wide=12 collected=5 degree=53 margin=1 unroll=0
exp 56 portable64 wide=12 collected=5 degree=53 margin=1 unroll=0
exp 56 adx wide=12 collected=5 degree=53 margin=1 unroll=4
exp 56 ifma wide=12 scaled=5 degree=53 margin=1 unroll=0
exp 57 portable32 wide=12 collected=5 degree=53 margin=1 unroll=0
exp 57 portable64 wide=12 collected=5 degree=53 margin=1 unroll=0
exp 57 adx wide=12 collected=5 degree=53 margin=1 unroll=4
exp 57 ifma wide=12 scaled=5 degree=53 margin=1 unroll=0
exp 58 portable32 wide=12 collected=5 degree=54 margin=1 unroll=0
exp 58 portable64 wide=12 collected=5 degree=54 margin=1 unroll=0
exp 58 adx wide=12 collected=5 degree=54 margin=1 unroll=4
exp 58 ifma wide=12 scaled=6 degree=54 margin=1 unroll=0
exp 59 portable32 wide=12 collected=5 degree=55 margin=1 unroll=0
exp 59 portable64 wide=12 collected=5 degree=55 margin=1 unroll=0
exp 59 adx wide=12 collected=5 degree=55 margin=1 unroll=4
exp 59 ifma wide=12 scaled=5 degree=55 margin=3 unroll=0
exp 60 portable32 wide=12 collected=5 degree=56 margin=1 unroll=0
exp 60 portable64 wide=12 collected=5 degree=56 margin=1 unroll=0
exp 60 adx wide=12 collected=5 degree=56 margin=1 unroll=4
exp 60 ifma wide=12 scaled=5 degree=56 margin=1 unroll=0
exp 61 portable32 wide=12 collected=5 degree=57 margin=1 unroll=0
exp 61 portable64 wide=12 collected=5 degree=57 margin=1 unroll=0
exp 61 adx wide=12 collected=5 degree=57 margin=1 unroll=4
exp 61 ifma wide=12 scaled=6 degree=57 margin=1 unroll=0
exp 62 portable32 wide=12 collected=5 degree=58 margin=1 unroll=0
exp 62 portable64 wide=12 collected=5 degree=58 margin=1 unroll=0
exp 62 adx wide=12 collected=5 degree=58 margin=1 unroll=4
exp 62 ifma wide=12 scaled=6 degree=58 margin=1 unroll=0
exp 63 portable32 wide=12 collected=5 degree=59 margin=1 unroll=0
exp 63 portable64 wide=12 collected=5 degree=59 margin=1 unroll=0
exp 63 adx wide=12 collected=5 degree=59 margin=1 unroll=4
exp 63 ifma wide=12 scaled=5 degree=59 margin=2 unroll=0
exp 64 portable32 wide=12 collected=5 degree=60 margin=1 unroll=0
exp 64 portable64 wide=12 collected=5 degree=60 margin=1 unroll=0
exp 64 adx wide=12 collected=5 degree=60 margin=1 unroll=4
exp 64 ifma wide=12 scaled=6 degree=60 margin=1 unroll=0
exp 65 portable32 wide=12 collected=5 degree=61 margin=1 unroll=0
exp 65 portable64 wide=12 collected=5 degree=61 margin=1 unroll=0
exp 65 adx wide=12 collected=5 degree=61 margin=1 unroll=4
exp 65 ifma wide=12 scaled=6 degree=61 margin=1 unroll=0
exp 66 portable32 wide=12 collected=5 degree=62 margin=1 unroll=0
exp 66 portable64 wide=12 collected=5 degree=62 margin=1 unroll=0
exp 66 adx wide=12 collected=5 degree=62 margin=1 unroll=4
exp 66 ifma wide=12 scaled=6 degree=62 margin=1 unroll=0
exp 67 portable32 wide=12 collected=5 degree=62 margin=1 unroll=0
exp 67 portable64 wide=12 collected=5 degree=62 margin=1 unroll=0
exp 67 adx wide=12 collected=5 degree=62 margin=1 unroll=4
exp 67 ifma wide=12 scaled=6 degree=62 margin=1 unroll=0
exp 68 portable32 wide=12 collected=5 degree=63 margin=1 unroll=0
exp 68 portable64 wide=12 collected=5 degree=63 margin=1 unroll=0
exp 68 adx wide=12 collected=5 degree=63 margin=1 unroll=4
exp 68 ifma wide=12 scaled=6 degree=63 margin=1 unroll=0
exp 69 portable32 wide=12 collected=5 degree=64 margin=1 unroll=0
exp 69 portable64 wide=12 collected=5 degree=64 margin=1 unroll=0
exp 69 adx wide=12 collected=5 degree=64 margin=1 unroll=4
exp 69 ifma wide=12 scaled=6 degree=64 margin=1 unroll=0
exp 70 portable32 wide=12 collected=5 degree=65 margin=1 unroll=0
exp 70 portable64 wide=12 collected=5 degree=65 margin=1 unroll=0
exp 70 adx wide=12 collected=5 degree=65 margin=1 unroll=4
exp 70 ifma wide=12 scaled=6 degree=65 margin=1 unroll=0
exp 71 portable32 wide=12 collected=5 degree=66 margin=1 unroll=0
exp 71 portable64 wide=12 collected=5 degree=66 margin=1 unroll=0
exp 71 adx wide=12 collected=5 degree=66 margin=1 unroll=4
exp 71 ifma wide=12 scaled=6 degree=66 margin=1 unroll=0
exp 72 portable32 wide=12 collected=5 degree=67 margin=1 unroll=0
exp 72 portable64 wide=12 collected=5 degree=67 margin=1 unroll=0
exp 72 adx wide=12 collected=5 degree=67 margin=1 unroll=4
exp 72 ifma wide=12 scaled=6 degree=67 margin=3 unroll=0
exp 73 portable32 wide=12 collected=5 degree=68 margin=1 unroll=0
exp 73 portable64 wide=12 collected=5 degree=68 margin=1 unroll=0
exp 73 adx wide=12 collected=5 degree=68 margin=1 unroll=4
exp 73 ifma wide=12 scaled=6 degree=68 margin=1 unroll=0
log 1 portable32 narrow=2 stored=2 degree=6 margin=1 unroll=255
log 1 portable64 narrow=1 stored=2 degree=10 margin=1 unroll=255
log 1 adx narrow=1 stored=2 degree=10 margin=1 unroll=255
log 1 lanes narrow=2 stored=2 degree=6 margin=1 unroll=255
log 2 portable32 narrow=3 stored=2 degree=7 margin=1 unroll=255
log 2 portable64 narrow=2 stored=2 degree=10 margin=1 unroll=255
log 2 adx narrow=2 stored=2 degree=10 margin=1 unroll=255
log 2 lanes narrow=2 stored=2 degree=10 margin=1 unroll=255
log 3 portable32 narrow=4 stored=2 degree=8 margin=1 unroll=0
log 3 portable64 narrow=3 stored=2 degree=10 margin=1 unroll=255
log 3 adx narrow=3 stored=2 degree=10 margin=1 unroll=255
log 3 lanes narrow=2 stored=2 degree=15 margin=1 unroll=255
log 4 portable32 narrow=6 stored=2 degree=7 margin=1 unroll=0
log 4 portable64 narrow=3 stored=3 degree=13 margin=1 unroll=255
log 4 adx narrow=3 stored=3 degree=13 margin=1 unroll=255
log 4 lanes narrow=3 stored=2 degree=13 margin=1 unroll=255
log 5 portable32 narrow=7 stored=2 degree=8 margin=1 unroll=0
log 5 portable64 narrow=4 stored=2 degree=12 margin=1 unroll=255
log 5 adx narrow=4 stored=2 degree=12 margin=1 unroll=255
log 5 ifma narrow=6 stored=3 degree=9 margin=1 unroll=255
log 5 lanes narrow=4 stored=2 degree=12 margin=1 unroll=255
log 6 portable32 narrow=6 collected=2 degree=10 margin=1 unroll=0
log 6 portable64 narrow=6 stored=2 degree=10 margin=1 unroll=0
log 6 adx narrow=5 stored=3 degree=13 margin=1 unroll=255
log 6 ifma narrow=5 stored=3 degree=13 margin=1 unroll=255 scout
log 6 lanes narrow=4 stored=2 degree=15 margin=1 unroll=255
log 7 portable32 narrow=7 collected=2 degree=10 margin=1 unroll=0
log 7 portable64 narrow=7 stored=2 degree=10 margin=1 unroll=0
log 7 adx narrow=7 stored=2 degree=10 margin=1 unroll=255
log 7 ifma narrow=6 stored=2 degree=12 margin=1 unroll=255 scout
log 7 lanes narrow=4 stored=2 degree=17 margin=1 unroll=0
log 8 portable32 narrow=8 collected=2 degree=10 margin=1 unroll=0
log 8 portable64 narrow=7 collected=2 degree=12 margin=1 unroll=0
log 8 adx narrow=7 stored=2 degree=12 margin=1 unroll=255
log 8 ifma narrow=6 stored=3 degree=14 margin=1 unroll=255 scout
log 8 lanes narrow=4 scaled=4 degree=19 margin=1 unroll=0
log 9 portable32 narrow=7 collected=3 degree=13 margin=1 unroll=0
log 9 portable64 narrow=6 collected=3 degree=15 margin=1 unroll=0
log 9 adx narrow=7 stored=3 degree=13 margin=1 unroll=255
log 9 ifma narrow=6 scaled=3 degree=15 margin=1 unroll=255 scout
log 9 lanes narrow=4 scaled=4 degree=22 margin=1 unroll=0
log 10 portable32 wide=8 collected=3 degree=16 margin=1 unroll=0
log 10 portable64 wide=7 collected=3 degree=18 margin=1 unroll=0
log 10 adx wide=6 scaled=4 degree=20 margin=1 unroll=255
log 10 ifma wide=7 scaled=3 degree=18 margin=1 unroll=255 scout
log 10 lanes wide=7 scaled=3 degree=18 margin=1 unroll=0
log 11 portable32 wide=8 collected=3 degree=17 margin=1 unroll=0
log 11 portable64 wide=8 collected=3 degree=17 margin=1 unroll=0
log 11 adx wide=6 scaled=4 degree=22 margin=1 unroll=255
log 11 ifma wide=7 scaled=3 degree=19 margin=1 unroll=255 scout
log 11 lanes wide=7 scaled=3 degree=19 margin=1 unroll=0 scout
log 12 portable32 wide=12 collected=3 degree=13 margin=1 unroll=0
log 12 portable64 wide=8 collected=3 degree=19 margin=1 unroll=0
log 12 adx wide=8 scaled=3 degree=19 margin=1 unroll=255 scout
log 12 ifma wide=7 scaled=3 degree=21 margin=1 unroll=255 scout
log 12 lanes wide=7 scaled=3 degree=21 margin=1 unroll=0 scout
log 13 portable32 wide=12 collected=3 degree=14 margin=1 unroll=0
log 13 portable64 wide=9 collected=3 degree=18 margin=1 unroll=0
log 13 adx wide=8 scaled=3 degree=20 margin=1 unroll=255 scout
log 13 ifma wide=8 scaled=4 degree=20 margin=1 unroll=255 scout
log 13 lanes wide=7 scaled=3 degree=23 margin=1 unroll=0 scout
log 14 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
log 14 portable64 wide=9 collected=3 degree=19 margin=1 unroll=0
log 14 adx wide=8 scaled=3 degree=22 margin=1 unroll=255 scout
log 14 ifma wide=6 scaled=4 degree=28 margin=1 unroll=255 scout
log 14 lanes wide=7 scaled=3 degree=24 margin=1 unroll=0 scout
log 15 portable32 wide=12 collected=3 degree=15 margin=1 unroll=0
log 15 portable64 wide=12 collected=3 degree=15 margin=1 unroll=0
log 15 adx wide=8 collected=3 degree=23 margin=1 unroll=4 scout
log 15 ifma wide=7 scaled=3 degree=26 margin=1 unroll=255 scout
log 15 lanes wide=7 scaled=3 degree=26 margin=1 unroll=0 scout
log 16 portable32 wide=12 collected=3 degree=16 margin=1 unroll=0
log 16 portable64 wide=12 collected=3 degree=16 margin=1 unroll=0
log 16 adx wide=10 collected=3 degree=20 margin=1 unroll=4 scout
log 16 ifma wide=8 scaled=4 degree=25 margin=1 unroll=255 scout
log 16 lanes wide=10 scaled=3 degree=20 margin=1 unroll=0 scout
log 17 portable32 wide=12 collected=3 degree=17 margin=1 unroll=0
log 17 portable64 wide=12 collected=3 degree=17 margin=1 unroll=0
log 17 adx wide=12 collected=3 degree=17 margin=1 unroll=4 scout
log 17 ifma wide=10 scaled=3 degree=21 margin=1 unroll=255 scout
log 17 lanes wide=10 scaled=3 degree=21 margin=1 unroll=0 scout
log 18 portable32 wide=12 collected=3 degree=18 margin=1 unroll=0
log 18 portable64 wide=12 collected=3 degree=18 margin=1 unroll=0
log 18 adx wide=12 collected=3 degree=18 margin=1 unroll=4 scout
log 18 ifma wide=8 scaled=4 degree=28 margin=1 unroll=255 scout
log 18 lanes wide=10 scaled=3 degree=23 margin=1 unroll=0 scout
log 19 portable32 wide=12 collected=3 degree=19 margin=1 unroll=0
log 19 portable64 wide=12 collected=3 degree=19 margin=1 unroll=0
log 19 adx wide=12 collected=3 degree=19 margin=1 unroll=4 scout
log 19 ifma wide=10 scaled=4 degree=24 margin=1 unroll=255 scout
log 19 lanes wide=10 scaled=3 degree=24 margin=1 unroll=0 scout
log 20 portable32 wide=12 collected=3 degree=20 margin=1 unroll=0
log 20 portable64 wide=12 collected=3 degree=20 margin=1 unroll=0
log 20 adx wide=12 collected=3 degree=20 margin=1 unroll=4 scout
log 20 ifma wide=8 scaled=4 degree=31 margin=1 unroll=255 scout
log 20 lanes wide=10 scaled=3 degree=25 margin=1 unroll=0 scout
log 21 portable32 wide=12 collected=3 degree=21 margin=1 unroll=0
log 21 portable64 wide=12 collected=3 degree=21 margin=1 unroll=0
log 21 adx wide=12 collected=3 degree=21 margin=1 unroll=4 scout
log 21 ifma wide=10 scaled=4 degree=26 margin=1 unroll=255 scout
log 21 lanes wide=10 scaled=3 degree=26 margin=1 unroll=0 scout
log 22 portable32 wide=12 collected=3 degree=22 margin=1 unroll=0
log 22 portable64 wide=12 collected=3 degree=22 margin=1 unroll=0
log 22 adx wide=12 collected=3 degree=22 margin=1 unroll=4 scout
log 22 ifma wide=10 scaled=4 degree=27 margin=1 unroll=255 scout
log 22 lanes wide=10 scaled=3 degree=27 margin=1 unroll=0 scout
log 23 portable32 wide=12 collected=3 degree=23 margin=1 unroll=0
log 23 portable64 wide=12 collected=3 degree=23 margin=1 unroll=0
log 23 adx wide=12 collected=3 degree=23 margin=1 unroll=4 scout
log 23 ifma wide=10 scaled=4 degree=29 margin=1 unroll=255 scout
log 23 lanes wide=10 scaled=4 degree=29 margin=1 unroll=0 scout
log 24 portable32 wide=12 collected=3 degree=24 margin=1 unroll=0
log 24 portable64 wide=12 collected=3 degree=24 margin=1 unroll=0
log 24 adx wide=12 collected=3 degree=24 margin=1 unroll=4 scout
log 24 ifma wide=10 scaled=4 degree=30 margin=1 unroll=255 scout
log 24 lanes wide=10 scaled=4 degree=30 margin=1 unroll=0 scout
log 25 portable32 wide=12 collected=4 degree=25 margin=1 unroll=0
log 25 portable64 wide=12 collected=4 degree=25 margin=1 unroll=0
log 25 adx wide=12 collected=4 degree=25 margin=1 unroll=4 scout
log 25 ifma wide=11 scaled=4 degree=28 margin=1 unroll=0 scout
log 25 lanes wide=10 scaled=4 degree=31 margin=1 unroll=0 scout
log 26 portable32 wide=12 collected=4 degree=26 margin=1 unroll=0
log 26 portable64 wide=12 collected=4 degree=26 margin=1 unroll=0
log 26 adx wide=12 collected=4 degree=26 margin=1 unroll=4 scout
log 26 ifma wide=10 scaled=4 degree=32 margin=1 unroll=0 scout
log 26 lanes wide=11 scaled=3 degree=29 margin=1 unroll=0 scout
log 27 portable32 wide=12 collected=4 degree=27 margin=1 unroll=0
log 27 portable64 wide=12 collected=4 degree=27 margin=1 unroll=0
log 27 adx wide=12 collected=4 degree=27 margin=1 unroll=4 scout
log 27 ifma wide=11 scaled=4 degree=30 margin=1 unroll=0 scout
log 27 lanes wide=10 scaled=4 degree=33 margin=1 unroll=0 scout
log 28 portable32 wide=12 collected=4 degree=28 margin=1 unroll=0
log 28 portable64 wide=12 collected=4 degree=28 margin=1 unroll=0
log 28 adx wide=12 collected=4 degree=28 margin=1 unroll=4 scout
log 28 ifma wide=12 scaled=5 degree=28 margin=1 unroll=0 scout
log 28 lanes wide=12 scaled=3 degree=28 margin=1 unroll=0 scout
log 29 portable32 wide=12 collected=4 degree=29 margin=1 unroll=0
log 29 portable64 wide=12 collected=4 degree=29 margin=1 unroll=0
log 29 adx wide=12 collected=4 degree=29 margin=1 unroll=4 scout
log 29 ifma wide=11 scaled=4 degree=32 margin=1 unroll=0 scout
log 29 lanes wide=12 scaled=3 degree=29 margin=1 unroll=0 scout
log 30 portable32 wide=12 collected=4 degree=30 margin=1 unroll=0
log 30 portable64 wide=12 collected=4 degree=30 margin=1 unroll=0
log 30 adx wide=12 collected=4 degree=30 margin=1 unroll=4 scout
log 30 ifma wide=12 scaled=4 degree=30 margin=1 unroll=0 scout
log 30 lanes wide=11 scaled=4 degree=33 margin=1 unroll=0 scout
log 31 portable32 wide=12 collected=4 degree=31 margin=1 unroll=0
log 31 portable64 wide=12 collected=4 degree=31 margin=1 unroll=0
log 31 adx wide=12 collected=4 degree=31 margin=1 unroll=4 scout
log 31 ifma wide=12 scaled=4 degree=31 margin=1 unroll=0 scout
log 31 lanes wide=12 scaled=4 degree=31 margin=1 unroll=0 scout
log 32 portable32 wide=12 collected=4 degree=32 margin=1 unroll=0
log 32 portable64 wide=12 collected=4 degree=32 margin=1 unroll=0
log 32 adx wide=12 collected=4 degree=32 margin=1 unroll=4 scout
log 32 ifma wide=12 scaled=4 degree=32 margin=1 unroll=0 scout
log 32 lanes wide=12 scaled=4 degree=32 margin=1 unroll=0 scout
log 33 portable32 wide=12 collected=4 degree=33 margin=1 unroll=0
log 33 portable64 wide=12 collected=4 degree=33 margin=1 unroll=0
log 33 adx wide=12 collected=4 degree=33 margin=1 unroll=4 scout
log 33 ifma wide=12 scaled=5 degree=33 margin=1 unroll=0 scout
log 34 portable32 wide=12 collected=4 degree=34 margin=1 unroll=0
log 34 portable64 wide=12 collected=4 degree=34 margin=1 unroll=0
log 34 adx wide=12 collected=4 degree=34 margin=1 unroll=4 scout
log 34 ifma wide=12 scaled=5 degree=34 margin=1 unroll=0 scout
log 35 portable32 wide=12 collected=4 degree=35 margin=1 unroll=0
log 35 portable64 wide=12 collected=4 degree=35 margin=1 unroll=0
log 35 adx wide=12 collected=4 degree=35 margin=1 unroll=4 scout
log 35 ifma wide=12 scaled=4 degree=35 margin=1 unroll=0 scout
log 36 portable32 wide=12 collected=4 degree=36 margin=1 unroll=0
log 36 portable64 wide=12 collected=4 degree=36 margin=1 unroll=0
log 36 adx wide=12 collected=4 degree=36 margin=1 unroll=4 scout
log 36 ifma wide=12 scaled=4 degree=36 margin=1 unroll=0 scout
log 37 portable32 wide=12 collected=4 degree=37 margin=1 unroll=0
log 37 portable64 wide=12 collected=4 degree=37 margin=1 unroll=0
log 37 adx wide=12 collected=4 degree=37 margin=1 unroll=4 scout
log 37 ifma wide=12 scaled=5 degree=37 margin=1 unroll=0 scout
log 38 portable32 wide=12 collected=4 degree=38 margin=1 unroll=0
log 38 portable64 wide=12 collected=4 degree=38 margin=1 unroll=0
log 38 adx wide=12 collected=4 degree=38 margin=1 unroll=4 scout
log 38 ifma wide=12 scaled=4 degree=38 margin=1 unroll=0 scout
log 39 portable32 wide=12 collected=4 degree=39 margin=1 unroll=0
log 39 portable64 wide=12 collected=4 degree=39 margin=1 unroll=0
log 39 adx wide=12 collected=4 degree=39 margin=1 unroll=4 scout
log 39 ifma wide=12 scaled=4 degree=39 margin=1 unroll=0 scout
log 40 portable32 wide=12 collected=4 degree=40 margin=1 unroll=0
log 40 portable64 wide=12 collected=4 degree=40 margin=1 unroll=0
log 40 adx wide=12 collected=4 degree=40 margin=1 unroll=4 scout
log 40 ifma wide=12 scaled=4 degree=40 margin=1 unroll=0 scout
log 41 portable32 wide=12 collected=4 degree=41 margin=1 unroll=0
log 41 portable64 wide=12 collected=4 degree=41 margin=1 unroll=0
log 41 adx wide=12 collected=4 degree=41 margin=1 unroll=4 scout
log 41 ifma wide=12 scaled=4 degree=41 margin=1 unroll=0 scout
log 42 portable32 wide=12 collected=4 degree=42 margin=1 unroll=0 scout
log 42 portable64 wide=12 collected=4 degree=42 margin=1 unroll=0
log 42 adx wide=12 collected=4 degree=42 margin=1 unroll=4 scout
log 42 ifma wide=12 scaled=5 degree=42 margin=1 unroll=0 scout
log 43 portable32 wide=12 collected=4 degree=43 margin=1 unroll=0 scout
log 43 portable64 wide=12 collected=4 degree=43 margin=1 unroll=0 scout
log 43 adx wide=12 collected=4 degree=43 margin=1 unroll=4 scout
log 43 ifma wide=12 scaled=5 degree=43 margin=1 unroll=0 scout
log 44 portable32 wide=12 collected=4 degree=44 margin=1 unroll=0 scout
log 44 portable64 wide=12 collected=4 degree=44 margin=1 unroll=0 scout
log 44 adx wide=12 collected=4 degree=44 margin=1 unroll=4 scout
log 44 ifma wide=12 scaled=5 degree=44 margin=1 unroll=0 scout
log 45 portable32 wide=12 collected=4 degree=45 margin=1 unroll=0 scout
log 45 portable64 wide=12 collected=5 degree=45 margin=1 unroll=0 scout
log 45 adx wide=12 collected=4 degree=45 margin=1 unroll=4 scout
log 45 ifma wide=12 scaled=5 degree=45 margin=1 unroll=0 scout
log 46 portable32 wide=12 collected=4 degree=46 margin=1 unroll=0 scout
log 46 portable64 wide=12 collected=5 degree=46 margin=1 unroll=0 scout
log 46 adx wide=12 collected=4 degree=46 margin=1 unroll=4 scout
log 46 ifma wide=12 scaled=5 degree=46 margin=1 unroll=0 scout
log 47 portable32 wide=12 collected=4 degree=47 margin=1 unroll=0 scout
log 47 portable64 wide=12 collected=5 degree=47 margin=1 unroll=0 scout
log 47 adx wide=12 collected=5 degree=47 margin=1 unroll=4 scout
log 47 ifma wide=12 scaled=5 degree=47 margin=1 unroll=0 scout
log 48 portable32 wide=12 collected=5 degree=48 margin=1 unroll=0 scout
log 48 portable64 wide=12 collected=5 degree=48 margin=1 unroll=0 scout
log 48 adx wide=12 collected=5 degree=48 margin=1 unroll=4 scout
log 48 ifma wide=12 scaled=5 degree=48 margin=1 unroll=0 scout
log 49 portable32 wide=12 collected=5 degree=49 margin=1 unroll=0 scout
log 49 portable64 wide=12 collected=5 degree=49 margin=1 unroll=0 scout
log 49 adx wide=12 collected=5 degree=49 margin=1 unroll=4 scout
log 49 ifma wide=12 scaled=5 degree=49 margin=1 unroll=0 scout
log 50 portable32 wide=12 collected=5 degree=50 margin=1 unroll=0 scout
log 50 portable64 wide=12 collected=5 degree=50 margin=1 unroll=0 scout
log 50 adx wide=12 collected=5 degree=50 margin=1 unroll=4 scout
log 50 ifma wide=12 scaled=4 degree=50 margin=1 unroll=0 scout
log 51 portable32 wide=12 collected=5 degree=51 margin=1 unroll=0 scout
log 51 portable64 wide=12 collected=5 degree=51 margin=1 unroll=0 scout
log 51 adx wide=12 collected=5 degree=51 margin=1 unroll=4 scout
log 51 ifma wide=12 scaled=4 degree=51 margin=1 unroll=0 scout
log 52 portable32 wide=12 collected=5 degree=52 margin=1 unroll=0 scout
log 52 portable64 wide=12 collected=5 degree=52 margin=1 unroll=0 scout
log 52 adx wide=12 collected=5 degree=52 margin=1 unroll=4 scout
log 52 ifma wide=12 scaled=5 degree=52 margin=1 unroll=0 scout
log 53 portable32 wide=12 collected=5 degree=53 margin=1 unroll=0 scout
log 53 portable64 wide=12 collected=5 degree=53 margin=1 unroll=0 scout
log 53 adx wide=12 collected=5 degree=53 margin=1 unroll=4 scout
log 53 ifma wide=12 scaled=5 degree=53 margin=1 unroll=0 scout
log 54 portable32 wide=12 collected=5 degree=54 margin=1 unroll=0 scout
log 54 portable64 wide=12 collected=5 degree=54 margin=1 unroll=0 scout
log 54 adx wide=12 collected=5 degree=54 margin=1 unroll=4 scout
log 54 ifma wide=12 scaled=4 degree=54 margin=1 unroll=0 scout
log 55 portable32 wide=12 collected=5 degree=55 margin=1 unroll=0 scout
log 55 portable64 wide=12 collected=5 degree=55 margin=1 unroll=0 scout
log 55 adx wide=12 collected=5 degree=55 margin=1 unroll=4 scout
log 55 ifma wide=12 scaled=4 degree=55 margin=1 unroll=0 scout
log 56 portable32 wide=12 collected=5 degree=56 margin=1 unroll=0 scout
log 56 portable64 wide=12 collected=5 degree=56 margin=1 unroll=0 scout
log 56 adx wide=12 collected=5 degree=56 margin=1 unroll=4 scout
log 56 ifma wide=12 scaled=4 degree=56 margin=1 unroll=0 scout
log 57 portable32 wide=12 collected=5 degree=57 margin=1 unroll=0 scout
log 57 portable64 wide=12 collected=5 degree=57 margin=1 unroll=0 scout
log 57 adx wide=12 collected=5 degree=57 margin=1 unroll=4 scout
log 57 ifma wide=12 scaled=4 degree=57 margin=1 unroll=0 scout
log 58 portable32 wide=12 collected=5 degree=58 margin=1 unroll=0 scout
log 58 portable64 wide=12 collected=5 degree=58 margin=1 unroll=0 scout
log 58 adx wide=12 collected=5 degree=58 margin=1 unroll=4 scout
log 58 ifma wide=12 scaled=4 degree=58 margin=1 unroll=0 scout
log 59 portable32 wide=12 collected=5 degree=59 margin=1 unroll=0 scout
log 59 portable64 wide=12 collected=5 degree=59 margin=1 unroll=0 scout
log 59 adx wide=12 collected=5 degree=59 margin=1 unroll=4 scout
log 59 ifma wide=12 scaled=4 degree=59 margin=1 unroll=0 scout
log 60 portable32 wide=12 collected=5 degree=60 margin=1 unroll=0 scout
log 60 portable64 wide=12 collected=5 degree=60 margin=1 unroll=0 scout
log 60 adx wide=12 collected=5 degree=60 margin=1 unroll=4 scout
log 60 ifma wide=12 scaled=4 degree=60 margin=1 unroll=0 scout
log 61 portable32 wide=12 collected=5 degree=61 margin=1 unroll=0 scout
log 61 portable64 wide=12 collected=5 degree=61 margin=1 unroll=0 scout
log 61 adx wide=12 collected=5 degree=61 margin=1 unroll=4 scout
log 61 ifma wide=12 scaled=4 degree=61 margin=1 unroll=0 scout
log 62 portable32 wide=12 collected=5 degree=62 margin=1 unroll=0 scout
log 62 portable64 wide=12 collected=5 degree=62 margin=1 unroll=0 scout
log 62 adx wide=12 collected=5 degree=62 margin=1 unroll=4 scout
log 62 ifma wide=12 scaled=5 degree=62 margin=1 unroll=0 scout
log 63 portable32 wide=12 collected=5 degree=63 margin=1 unroll=0 scout
log 63 portable64 wide=12 collected=5 degree=63 margin=1 unroll=0 scout
log 63 adx wide=12 collected=5 degree=63 margin=1 unroll=4 scout
log 63 ifma wide=12 scaled=6 degree=63 margin=1 unroll=0 scout
log 64 portable32 wide=12 collected=5 degree=64 margin=1 unroll=0 scout
log 64 portable64 wide=12 collected=5 degree=64 margin=1 unroll=0 scout
log 64 adx wide=12 collected=5 degree=64 margin=1 unroll=4 scout
log 64 ifma wide=12 scaled=6 degree=64 margin=1 unroll=0 scout
log 65 portable32 wide=12 collected=5 degree=65 margin=1 unroll=0 scout
log 65 portable64 wide=12 collected=5 degree=65 margin=1 unroll=0 scout
log 65 adx wide=12 collected=5 degree=65 margin=1 unroll=4 scout
log 65 ifma wide=12 scaled=6 degree=65 margin=1 unroll=0 scout
log 66 portable32 wide=12 collected=5 degree=66 margin=1 unroll=0 scout
log 66 portable64 wide=12 collected=5 degree=66 margin=1 unroll=0 scout
log 66 adx wide=12 collected=5 degree=66 margin=1 unroll=4 scout
log 66 ifma wide=12 scaled=6 degree=66 margin=1 unroll=0 scout
log 67 portable32 wide=12 collected=5 degree=67 margin=1 unroll=0 scout
log 67 portable64 wide=12 collected=5 degree=67 margin=1 unroll=0 scout
log 67 adx wide=12 collected=5 degree=67 margin=1 unroll=4 scout
log 67 ifma wide=12 scaled=6 degree=67 margin=1 unroll=0 scout
log 68 portable32 wide=12 collected=5 degree=68 margin=1 unroll=0 scout
log 68 portable64 wide=12 collected=5 degree=68 margin=1 unroll=0 scout
log 68 adx wide=12 collected=5 degree=68 margin=1 unroll=4 scout
log 68 ifma wide=12 scaled=6 degree=68 margin=1 unroll=0 scout
log 69 portable32 wide=12 collected=5 degree=69 margin=1 unroll=0 scout
log 69 portable64 wide=12 collected=5 degree=69 margin=1 unroll=0 scout
log 69 adx wide=12 collected=5 degree=69 margin=1 unroll=4 scout
log 69 ifma wide=12 scaled=6 degree=69 margin=1 unroll=0 scout
log 70 portable32 wide=12 collected=5 degree=70 margin=1 unroll=0 scout
log 70 portable64 wide=12 collected=5 degree=70 margin=1 unroll=0 scout
log 70 adx wide=12 collected=5 degree=70 margin=1 unroll=4 scout
log 70 ifma wide=12 scaled=6 degree=70 margin=1 unroll=0 scout
log 71 portable32 wide=12 collected=5 degree=71 margin=1 unroll=0 scout
log 71 portable64 wide=12 collected=5 degree=71 margin=1 unroll=0 scout
log 71 adx wide=12 collected=5 degree=71 margin=1 unroll=4 scout
log 71 ifma wide=12 scaled=6 degree=71 margin=1 unroll=0 scout
log 72 portable32 wide=12 collected=5 degree=72 margin=1 unroll=0 scout
log 72 portable64 wide=12 collected=5 degree=72 margin=1 unroll=0 scout
log 72 adx wide=12 collected=5 degree=72 margin=1 unroll=4 scout
log 72 ifma wide=12 scaled=6 degree=72 margin=1 unroll=0 scout
log 73 portable32 wide=12 collected=5 degree=73 margin=1 unroll=0 scout
log 73 portable64 wide=12 collected=5 degree=73 margin=1 unroll=0 scout
log 73 adx wide=12 collected=5 degree=73 margin=1 unroll=4 scout
log 73 ifma wide=12 scaled=6 degree=73 margin=1 unroll=0 scout
sincos 1 portable32 direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 portable64 direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 adx direct=1 stored=4 degree=9 margin=3 unroll=255
sincos 1 lanes direct=1 stored=1 degree=9 margin=3 unroll=255
sincos 2 portable32 direct=2 stored=4 degree=9 margin=3 unroll=255
sincos 2 portable64 direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 2 adx direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 2 lanes direct=1 stored=2 degree=14 margin=3 unroll=255
sincos 3 portable32 direct=2 collected=3 degree=12 margin=1 unroll=0
sincos 3 portable64 direct=2 stored=2 degree=12 margin=3 unroll=255
sincos 3 adx direct=2 stored=2 degree=12 margin=3 unroll=255
sincos 3 lanes direct=1 scaled=4 degree=20 margin=1 unroll=255
sincos 4 portable32 direct=2 collected=4 degree=15 margin=1 unroll=0
sincos 4 portable64 direct=2 stored=2 degree=15 margin=3 unroll=255
sincos 4 adx direct=2 stored=2 degree=15 margin=3 unroll=255
sincos 4 lanes direct=1 scaled=3 degree=25 margin=1 unroll=255
sincos 5 portable32 direct=2 collected=5 degree=18 margin=1 unroll=0
sincos 5 portable64 direct=2 stored=2 degree=18 margin=3 unroll=255
sincos 5 adx direct=2 stored=2 degree=18 margin=3 unroll=255
sincos 5 ifma direct=2 scaled=3 degree=18 margin=1 unroll=255
sincos 5 lanes direct=1 scaled=2 degree=30 margin=1 unroll=255 root
sincos 6 portable32 direct=2 collected=6 degree=21 margin=1 unroll=0
sincos 6 portable64 direct=2 collected=5 degree=21 margin=1 unroll=0
sincos 6 adx direct=2 scaled=5 degree=21 margin=1 unroll=255
sincos 6 ifma direct=2 scaled=3 degree=21 margin=1 unroll=255
sincos 6 lanes direct=2 scaled=4 degree=21 margin=1 unroll=255
sincos 7 portable32 direct=2 collected=5 degree=25 margin=1 unroll=0
sincos 7 portable64 direct=2 scaled=5 degree=25 margin=1 unroll=0
sincos 7 adx direct=1 scaled=4 degree=39 margin=1 unroll=255 root
sincos 7 ifma direct=2 scaled=3 degree=25 margin=1 unroll=255
sincos 7 lanes direct=1 scaled=4 degree=39 margin=1 unroll=0 root
sincos 8 portable32 direct=2 collected=5 degree=28 margin=1 unroll=0
sincos 8 portable64 direct=2 collected=5 degree=28 margin=1 unroll=0
sincos 8 adx direct=2 scaled=8 degree=28 margin=1 unroll=255
sincos 8 ifma direct=2 scaled=4 degree=28 margin=1 unroll=255
sincos 8 lanes direct=1 scaled=4 degree=44 margin=1 unroll=0 root
sincos 9 portable32 narrow=5 collected=4 degree=17 margin=1 unroll=0
sincos 9 portable64 direct=2 collected=5 degree=31 margin=1 unroll=0
sincos 9 adx direct=2 scaled=3 degree=31 margin=1 unroll=255 root
sincos 9 ifma direct=2 scaled=3 degree=31 margin=1 unroll=255
sincos 9 lanes direct=1 scaled=4 degree=49 margin=1 unroll=0 root
sincos 10 portable32 wide=6 collected=4 degree=19 margin=1 unroll=0
sincos 10 portable64 wide=6 collected=5 degree=19 margin=1 unroll=0
sincos 10 adx wide=6 scaled=5 degree=19 margin=1 unroll=255
sincos 10 ifma wide=5 scaled=4 degree=22 margin=1 unroll=255
sincos 10 lanes wide=5 scaled=5 degree=22 margin=1 unroll=0
sincos 11 portable32 wide=6 collected=4 degree=21 margin=1 unroll=0
sincos 11 portable64 wide=6 collected=5 degree=21 margin=1 unroll=0
sincos 11 adx wide=6 scaled=5 degree=21 margin=1 unroll=255
sincos 11 ifma wide=5 scaled=3 degree=24 margin=1 unroll=255
sincos 11 lanes wide=5 scaled=6 degree=24 margin=1 unroll=0
sincos 12 portable32 wide=6 collected=4 degree=22 margin=1 unroll=0
sincos 12 portable64 wide=6 collected=4 degree=22 margin=1 unroll=0
sincos 12 adx wide=6 scaled=3 degree=22 margin=1 unroll=255
sincos 12 ifma wide=6 scaled=4 degree=22 margin=1 unroll=255
sincos 12 lanes wide=5 scaled=7 degree=26 margin=1 unroll=0
sincos 13 portable32 wide=6 collected=4 degree=24 margin=1 unroll=0
sincos 13 portable64 wide=6 collected=4 degree=24 margin=1 unroll=0
sincos 13 adx wide=6 scaled=4 degree=24 margin=1 unroll=255
sincos 13 ifma wide=6 scaled=3 degree=24 margin=1 unroll=255
sincos 13 lanes wide=5 scaled=5 degree=28 margin=1 unroll=0
sincos 14 portable32 wide=6 collected=4 degree=26 margin=1 unroll=0
sincos 14 portable64 wide=6 collected=5 degree=26 margin=1 unroll=0
sincos 14 adx wide=6 scaled=6 degree=26 margin=1 unroll=255
sincos 14 ifma wide=5 scaled=3 degree=30 margin=1 unroll=255
sincos 14 lanes wide=5 scaled=5 degree=30 margin=1 unroll=0
sincos 15 portable32 wide=6 collected=4 degree=27 margin=1 unroll=0
sincos 15 portable64 wide=6 collected=5 degree=27 margin=1 unroll=0
sincos 15 adx wide=6 collected=5 degree=27 margin=1 unroll=4
sincos 15 ifma wide=6 scaled=4 degree=27 margin=1 unroll=255
sincos 15 lanes wide=5 scaled=5 degree=32 margin=1 unroll=0
sincos 16 portable32 wide=6 collected=4 degree=29 margin=1 unroll=0
sincos 16 portable64 wide=6 collected=5 degree=29 margin=1 unroll=0
sincos 16 adx wide=6 collected=4 degree=29 margin=1 unroll=4
sincos 16 ifma wide=6 scaled=4 degree=29 margin=1 unroll=255
sincos 16 lanes wide=6 scaled=5 degree=29 margin=1 unroll=0
sincos 17 portable32 wide=6 collected=4 degree=31 margin=1 unroll=0
sincos 17 portable64 wide=6 collected=5 degree=31 margin=1 unroll=0
sincos 17 adx wide=6 collected=4 degree=31 margin=1 unroll=4
sincos 17 ifma wide=6 scaled=4 degree=31 margin=1 unroll=255
sincos 17 lanes wide=6 scaled=3 degree=31 margin=1 unroll=0 root
sincos 18 portable32 wide=6 collected=5 degree=32 margin=1 unroll=0
sincos 18 portable64 wide=6 collected=4 degree=32 margin=1 unroll=0
sincos 18 adx wide=6 collected=5 degree=32 margin=1 unroll=4
sincos 18 ifma wide=6 scaled=7 degree=32 margin=1 unroll=255
sincos 18 lanes wide=6 scaled=4 degree=32 margin=1 unroll=0 root
sincos 19 portable32 wide=6 collected=4 degree=34 margin=1 unroll=0
sincos 19 portable64 wide=6 collected=5 degree=34 margin=1 unroll=0
sincos 19 adx wide=6 collected=5 degree=34 margin=1 unroll=4
sincos 19 ifma wide=6 scaled=7 degree=34 margin=1 unroll=255
sincos 19 lanes wide=6 scaled=4 degree=34 margin=1 unroll=0 root
sincos 20 portable32 wide=6 collected=5 degree=36 margin=1 unroll=0
sincos 20 portable64 wide=6 collected=5 degree=36 margin=1 unroll=0
sincos 20 adx wide=6 collected=5 degree=36 margin=1 unroll=4
sincos 20 ifma wide=6 scaled=3 degree=36 margin=1 unroll=255
sincos 20 lanes wide=6 scaled=4 degree=36 margin=1 unroll=0 root
sincos 21 portable32 wide=6 collected=5 degree=37 margin=1 unroll=0
sincos 21 portable64 wide=6 collected=5 degree=37 margin=1 unroll=0
sincos 21 adx wide=6 collected=4 degree=37 margin=1 unroll=4
sincos 21 ifma wide=6 scaled=8 degree=37 margin=1 unroll=255
sincos 21 lanes wide=6 scaled=4 degree=37 margin=1 unroll=0 root
sincos 22 portable32 wide=6 collected=5 degree=39 margin=1 unroll=0
sincos 22 portable64 wide=6 collected=5 degree=39 margin=1 unroll=0
sincos 22 adx wide=6 collected=5 degree=39 margin=1 unroll=4
sincos 22 ifma wide=6 scaled=7 degree=39 margin=1 unroll=255
sincos 22 lanes wide=6 scaled=4 degree=39 margin=1 unroll=0 root
sincos 23 portable32 wide=6 collected=5 degree=41 margin=1 unroll=0
sincos 23 portable64 wide=6 collected=5 degree=41 margin=1 unroll=0
sincos 23 adx wide=6 collected=3 degree=41 margin=1 unroll=4 root
sincos 23 ifma wide=6 scaled=7 degree=41 margin=1 unroll=255
sincos 23 lanes wide=6 scaled=4 degree=41 margin=1 unroll=0 root
sincos 24 portable32 wide=6 collected=5 degree=43 margin=1 unroll=0
sincos 24 portable64 wide=6 collected=5 degree=43 margin=1 unroll=0
sincos 24 adx wide=6 collected=3 degree=43 margin=1 unroll=4 root
sincos 24 ifma wide=6 scaled=7 degree=43 margin=1 unroll=255
sincos 24 lanes wide=6 scaled=4 degree=43 margin=2 unroll=0 root
sincos 25 portable32 wide=6 collected=5 degree=44 margin=1 unroll=0
sincos 25 portable64 wide=6 collected=5 degree=44 margin=1 unroll=0
sincos 25 adx wide=6 collected=3 degree=44 margin=1 unroll=4 root
sincos 25 ifma wide=6 scaled=7 degree=44 margin=1 unroll=0
sincos 25 lanes wide=6 scaled=4 degree=44 margin=1 unroll=0 root
sincos 26 portable32 wide=6 collected=5 degree=46 margin=1 unroll=0
sincos 26 portable64 wide=6 collected=5 degree=46 margin=1 unroll=0
sincos 26 adx wide=6 collected=3 degree=46 margin=1 unroll=4 root
sincos 26 ifma wide=6 scaled=7 degree=46 margin=1 unroll=0
sincos 26 lanes wide=6 scaled=4 degree=46 margin=1 unroll=0 root
sincos 27 portable32 wide=6 collected=3 degree=48 margin=1 unroll=0 root
sincos 27 portable64 wide=6 collected=6 degree=48 margin=1 unroll=0
sincos 27 adx wide=6 collected=3 degree=48 margin=1 unroll=4 root
sincos 27 ifma wide=6 scaled=7 degree=48 margin=1 unroll=0
sincos 27 lanes wide=6 scaled=4 degree=48 margin=1 unroll=0 root
sincos 28 portable32 wide=6 collected=4 degree=49 margin=1 unroll=0 root
sincos 28 portable64 wide=6 collected=5 degree=49 margin=1 unroll=0
sincos 28 adx wide=6 collected=3 degree=49 margin=1 unroll=4 root
sincos 28 ifma wide=6 scaled=8 degree=49 margin=1 unroll=0
sincos 28 lanes wide=6 scaled=4 degree=49 margin=1 unroll=0 root
sincos 29 portable32 wide=6 collected=4 degree=51 margin=1 unroll=0 root
sincos 29 portable64 wide=6 collected=4 degree=51 margin=1 unroll=0 root
sincos 29 adx wide=6 collected=4 degree=51 margin=1 unroll=4 root
sincos 29 ifma wide=6 scaled=6 degree=51 margin=1 unroll=0
sincos 29 lanes wide=6 scaled=4 degree=51 margin=1 unroll=0 root
sincos 30 portable32 wide=6 collected=4 degree=53 margin=1 unroll=0 root
sincos 30 portable64 wide=6 collected=4 degree=53 margin=1 unroll=0 root
sincos 30 adx wide=6 collected=4 degree=53 margin=1 unroll=4 root
sincos 30 ifma wide=6 scaled=6 degree=53 margin=1 unroll=0
sincos 30 lanes wide=6 scaled=4 degree=53 margin=1 unroll=0 root
sincos 31 portable32 wide=6 collected=4 degree=54 margin=1 unroll=0 root
sincos 31 portable64 wide=6 collected=6 degree=54 margin=1 unroll=0
sincos 31 adx wide=6 collected=4 degree=54 margin=1 unroll=4 root
sincos 31 ifma wide=6 scaled=6 degree=54 margin=1 unroll=0
sincos 31 lanes wide=6 scaled=4 degree=54 margin=1 unroll=0 root
sincos 32 portable32 wide=6 collected=4 degree=56 margin=1 unroll=0 root
sincos 32 portable64 wide=6 collected=6 degree=56 margin=1 unroll=0
sincos 32 adx wide=6 collected=4 degree=56 margin=1 unroll=4 root
sincos 32 ifma wide=6 scaled=7 degree=56 margin=1 unroll=0
sincos 32 lanes wide=6 scaled=4 degree=56 margin=1 unroll=0 root
sincos 33 portable32 wide=6 collected=4 degree=57 margin=1 unroll=0 root
sincos 33 portable64 wide=6 collected=4 degree=57 margin=1 unroll=0 root
sincos 33 adx wide=6 collected=4 degree=57 margin=1 unroll=4 root
sincos 33 ifma wide=6 scaled=5 degree=57 margin=1 unroll=0 root
sincos 34 portable32 wide=6 collected=4 degree=59 margin=1 unroll=0 root
sincos 34 portable64 wide=6 collected=4 degree=59 margin=1 unroll=0 root
sincos 34 adx wide=6 collected=4 degree=59 margin=1 unroll=4 root
sincos 34 ifma wide=6 scaled=4 degree=59 margin=1 unroll=0 root
sincos 35 portable32 wide=6 collected=4 degree=61 margin=1 unroll=0 root
sincos 35 portable64 wide=6 collected=4 degree=61 margin=1 unroll=0 root
sincos 35 adx wide=6 collected=4 degree=61 margin=1 unroll=4 root
sincos 35 ifma wide=6 scaled=5 degree=61 margin=1 unroll=0 root
sincos 36 portable32 wide=6 collected=4 degree=62 margin=2 unroll=0 root
sincos 36 portable64 wide=6 collected=4 degree=62 margin=1 unroll=0 root
sincos 36 adx wide=6 collected=4 degree=62 margin=1 unroll=4 root
sincos 36 ifma wide=6 scaled=4 degree=62 margin=1 unroll=0 root
sincos 37 portable32 wide=6 collected=4 degree=64 margin=1 unroll=0 root
sincos 37 portable64 wide=6 collected=4 degree=64 margin=1 unroll=0 root
sincos 37 adx wide=6 collected=4 degree=64 margin=1 unroll=4 root
sincos 37 ifma wide=6 scaled=5 degree=64 margin=2 unroll=0 root
sincos 38 portable32 wide=6 collected=4 degree=66 margin=1 unroll=0 root
sincos 38 portable64 wide=6 collected=4 degree=66 margin=1 unroll=0 root
sincos 38 adx wide=6 collected=4 degree=66 margin=1 unroll=4 root
sincos 38 ifma wide=6 scaled=5 degree=66 margin=1 unroll=0 root
sincos 39 portable32 wide=6 collected=4 degree=67 margin=1 unroll=0 root
sincos 39 portable64 wide=6 collected=4 degree=67 margin=1 unroll=0 root
sincos 39 adx wide=6 collected=4 degree=67 margin=1 unroll=4 root
sincos 39 ifma wide=6 scaled=5 degree=67 margin=1 unroll=0 root
sincos 40 portable32 wide=6 collected=4 degree=69 margin=1 unroll=0 root
sincos 40 portable64 wide=6 collected=4 degree=69 margin=1 unroll=0 root
sincos 40 adx wide=6 collected=4 degree=69 margin=1 unroll=4 root
sincos 40 ifma wide=6 scaled=5 degree=69 margin=1 unroll=0 root
sincos 41 portable32 wide=6 collected=4 degree=71 margin=1 unroll=0 root
sincos 41 portable64 wide=6 collected=4 degree=71 margin=1 unroll=0 root
sincos 41 adx wide=6 collected=4 degree=71 margin=1 unroll=4 root
sincos 41 ifma wide=6 scaled=5 degree=71 margin=1 unroll=0 root
sincos 42 portable32 wide=6 collected=4 degree=72 margin=1 unroll=0 root
sincos 42 portable64 wide=6 collected=4 degree=72 margin=1 unroll=0 root
sincos 42 adx wide=6 collected=4 degree=72 margin=1 unroll=4 root
sincos 42 ifma wide=6 scaled=5 degree=72 margin=1 unroll=0 root
sincos 43 portable32 wide=6 collected=4 degree=74 margin=1 unroll=0 root
sincos 43 portable64 wide=6 collected=4 degree=74 margin=1 unroll=0 root
sincos 43 adx wide=6 collected=4 degree=74 margin=1 unroll=4 root
sincos 43 ifma wide=6 scaled=5 degree=74 margin=1 unroll=0 root
sincos 44 portable32 wide=6 collected=4 degree=76 margin=1 unroll=0 root
sincos 44 portable64 wide=6 collected=4 degree=76 margin=1 unroll=0 root
sincos 44 adx wide=6 collected=4 degree=76 margin=1 unroll=4 root
sincos 44 ifma wide=6 scaled=5 degree=76 margin=1 unroll=0 root
sincos 45 portable32 wide=6 collected=4 degree=77 margin=1 unroll=0 root
sincos 45 portable64 wide=6 collected=4 degree=77 margin=1 unroll=0 root
sincos 45 adx wide=6 collected=4 degree=77 margin=1 unroll=4 root
sincos 45 ifma wide=6 scaled=5 degree=77 margin=1 unroll=0 root
sincos 46 portable32 wide=6 collected=4 degree=79 margin=1 unroll=0 root
sincos 46 portable64 wide=6 collected=4 degree=79 margin=1 unroll=0 root
sincos 46 adx wide=6 collected=4 degree=79 margin=1 unroll=4 root
sincos 46 ifma wide=6 scaled=5 degree=79 margin=1 unroll=0 root
sincos 47 portable32 wide=6 collected=4 degree=80 margin=1 unroll=0 root
sincos 47 portable64 wide=6 collected=4 degree=80 margin=1 unroll=0 root
sincos 47 adx wide=6 collected=4 degree=80 margin=1 unroll=4 root
sincos 47 ifma wide=6 scaled=5 degree=80 margin=1 unroll=0 root
sincos 48 portable32 wide=6 collected=4 degree=82 margin=1 unroll=0 root
sincos 48 portable64 wide=6 collected=4 degree=82 margin=1 unroll=0 root
sincos 48 adx wide=6 collected=4 degree=82 margin=1 unroll=4 root
sincos 48 ifma wide=6 scaled=5 degree=82 margin=1 unroll=0 root
sincos 49 portable32 wide=6 collected=4 degree=84 margin=1 unroll=0 root
sincos 49 portable64 wide=6 collected=4 degree=84 margin=1 unroll=0 root
sincos 49 adx wide=6 collected=4 degree=84 margin=1 unroll=4 root
sincos 49 ifma wide=6 scaled=5 degree=84 margin=1 unroll=0 root
sincos 50 portable32 wide=6 collected=4 degree=85 margin=1 unroll=0 root
sincos 50 portable64 wide=6 collected=4 degree=85 margin=1 unroll=0 root
sincos 50 adx wide=6 collected=4 degree=85 margin=1 unroll=4 root
sincos 50 ifma wide=6 scaled=5 degree=85 margin=2 unroll=0 root
sincos 51 portable32 wide=6 collected=4 degree=87 margin=1 unroll=0 root
sincos 51 portable64 wide=6 collected=4 degree=87 margin=1 unroll=0 root
sincos 51 adx wide=6 collected=4 degree=87 margin=1 unroll=4 root
sincos 51 ifma wide=6 scaled=5 degree=87 margin=1 unroll=0 root
sincos 52 portable32 wide=6 collected=4 degree=89 margin=1 unroll=0 root
sincos 52 portable64 wide=6 collected=4 degree=89 margin=1 unroll=0 root
sincos 52 adx wide=6 collected=4 degree=89 margin=1 unroll=4 root
sincos 52 ifma wide=6 scaled=6 degree=89 margin=1 unroll=0 root
sincos 53 portable32 wide=6 collected=4 degree=90 margin=1 unroll=0 root
sincos 53 portable64 wide=6 collected=5 degree=90 margin=1 unroll=0 root
sincos 53 adx wide=6 collected=5 degree=90 margin=1 unroll=4 root
sincos 53 ifma wide=6 scaled=5 degree=90 margin=1 unroll=0 root
sincos 54 portable32 wide=6 collected=4 degree=92 margin=1 unroll=0 root
sincos 54 portable64 wide=6 collected=5 degree=92 margin=1 unroll=0 root
sincos 54 adx wide=6 collected=5 degree=92 margin=1 unroll=4 root
sincos 54 ifma wide=6 scaled=5 degree=92 margin=1 unroll=0 root
sincos 55 portable32 wide=6 collected=4 degree=93 margin=1 unroll=0 root
sincos 55 portable64 wide=6 collected=5 degree=93 margin=1 unroll=0 root
sincos 55 adx wide=6 collected=5 degree=93 margin=1 unroll=4 root
sincos 55 ifma wide=6 scaled=5 degree=93 margin=1 unroll=0 root
sincos 56 portable32 wide=6 collected=5 degree=95 margin=1 unroll=0 root
sincos 56 portable64 wide=6 collected=5 degree=95 margin=1 unroll=0 root
sincos 56 adx wide=6 collected=5 degree=95 margin=1 unroll=4 root
sincos 56 ifma wide=6 scaled=5 degree=95 margin=1 unroll=0 root
sincos 57 portable32 wide=6 collected=5 degree=97 margin=1 unroll=0 root
sincos 57 portable64 wide=6 collected=5 degree=97 margin=1 unroll=0 root
sincos 57 adx wide=6 collected=5 degree=97 margin=1 unroll=4 root
sincos 57 ifma wide=6 scaled=6 degree=97 margin=1 unroll=0 root
sincos 58 portable32 wide=6 collected=5 degree=98 margin=1 unroll=0 root
sincos 58 portable64 wide=6 collected=5 degree=98 margin=1 unroll=0 root
sincos 58 adx wide=6 collected=5 degree=98 margin=1 unroll=4 root
sincos 58 ifma wide=6 scaled=6 degree=98 margin=1 unroll=0 root
sincos 59 portable32 wide=6 collected=5 degree=100 margin=1 unroll=0 root
sincos 59 portable64 wide=6 collected=5 degree=100 margin=1 unroll=0 root
sincos 59 adx wide=6 collected=5 degree=100 margin=1 unroll=4 root
sincos 59 ifma wide=6 scaled=5 degree=100 margin=1 unroll=0 root
sincos 60 portable32 wide=6 collected=5 degree=102 margin=1 unroll=0 root
sincos 60 portable64 wide=6 collected=5 degree=102 margin=1 unroll=0 root
sincos 60 adx wide=6 collected=5 degree=102 margin=1 unroll=4 root
sincos 60 ifma wide=6 scaled=6 degree=102 margin=1 unroll=0 root
sincos 61 portable32 wide=6 collected=5 degree=103 margin=1 unroll=0 root
sincos 61 portable64 wide=6 collected=5 degree=103 margin=1 unroll=0 root
sincos 61 adx wide=6 collected=5 degree=103 margin=1 unroll=4 root
sincos 61 ifma wide=6 scaled=5 degree=103 margin=1 unroll=0 root
sincos 62 portable32 wide=6 collected=5 degree=105 margin=1 unroll=0 root
sincos 62 portable64 wide=6 collected=5 degree=105 margin=1 unroll=0 root
sincos 62 adx wide=6 collected=5 degree=105 margin=1 unroll=4 root
sincos 62 ifma wide=6 scaled=6 degree=105 margin=1 unroll=0 root
sincos 63 portable32 wide=6 collected=5 degree=106 margin=1 unroll=0 root
sincos 63 portable64 wide=6 collected=5 degree=106 margin=1 unroll=0 root
sincos 63 adx wide=6 collected=5 degree=106 margin=1 unroll=4 root
sincos 63 ifma wide=6 scaled=5 degree=106 margin=1 unroll=0 root
sincos 64 portable32 wide=6 collected=5 degree=108 margin=1 unroll=0 root
sincos 64 portable64 wide=6 collected=5 degree=108 margin=1 unroll=0 root
sincos 64 adx wide=6 collected=5 degree=108 margin=1 unroll=4 root
sincos 64 ifma wide=6 scaled=6 degree=108 margin=1 unroll=0 root
sincos 65 portable32 wide=6 collected=5 degree=110 margin=1 unroll=0 root
sincos 65 portable64 wide=6 collected=5 degree=110 margin=1 unroll=0 root
sincos 65 adx wide=6 collected=5 degree=110 margin=1 unroll=4 root
sincos 65 ifma wide=6 scaled=6 degree=110 margin=1 unroll=0 root
sincos 66 portable32 wide=6 collected=5 degree=111 margin=1 unroll=0 root
sincos 66 portable64 wide=6 collected=5 degree=111 margin=1 unroll=0 root
sincos 66 adx wide=6 collected=5 degree=111 margin=1 unroll=4 root
sincos 66 ifma wide=6 scaled=6 degree=111 margin=1 unroll=0 root
sincos 67 portable32 wide=6 collected=5 degree=113 margin=1 unroll=0 root
sincos 67 portable64 wide=6 collected=5 degree=113 margin=1 unroll=0 root
sincos 67 adx wide=6 collected=5 degree=113 margin=1 unroll=4 root
sincos 67 ifma wide=6 scaled=6 degree=113 margin=1 unroll=0 root
sincos 68 portable32 wide=6 collected=5 degree=114 margin=1 unroll=0 root
sincos 68 portable64 wide=6 collected=5 degree=114 margin=1 unroll=0 root
sincos 68 adx wide=6 collected=5 degree=114 margin=1 unroll=4 root
sincos 68 ifma wide=6 scaled=6 degree=114 margin=1 unroll=0 root
sincos 69 portable32 wide=6 collected=5 degree=116 margin=1 unroll=0 root
sincos 69 portable64 wide=6 collected=5 degree=116 margin=1 unroll=0 root
sincos 69 adx wide=6 collected=5 degree=116 margin=1 unroll=4 root
sincos 69 ifma wide=6 scaled=6 degree=116 margin=1 unroll=0 root
sincos 70 portable32 wide=6 collected=5 degree=118 margin=1 unroll=0 root
sincos 70 portable64 wide=6 collected=5 degree=118 margin=1 unroll=0 root
sincos 70 adx wide=6 collected=5 degree=118 margin=1 unroll=4 root
sincos 70 ifma wide=6 scaled=6 degree=118 margin=1 unroll=0 root
sincos 71 portable32 wide=6 collected=5 degree=119 margin=1 unroll=0 root
sincos 71 portable64 wide=6 collected=5 degree=119 margin=1 unroll=0 root
sincos 71 adx wide=6 collected=5 degree=119 margin=1 unroll=4 root
sincos 71 ifma wide=6 scaled=6 degree=119 margin=1 unroll=0 root
sincos 72 portable32 wide=6 collected=5 degree=121 margin=1 unroll=0 root
sincos 72 portable64 wide=6 collected=5 degree=121 margin=1 unroll=0 root
sincos 72 adx wide=6 collected=5 degree=121 margin=1 unroll=4 root
sincos 72 ifma wide=6 scaled=6 degree=121 margin=1 unroll=0 root
sincos 73 portable32 wide=6 collected=5 degree=123 margin=1 unroll=0 root
sincos 73 portable64 wide=6 collected=5 degree=123 margin=1 unroll=0 root
sincos 73 adx wide=6 collected=5 degree=123 margin=1 unroll=4 root
sincos 73 ifma wide=6 scaled=6 degree=123 margin=1 unroll=0 root
atan 1 portable32 narrow=1 stored=1 degree=12 margin=1 unroll=255
atan 1 portable64 narrow=1 stored=2 degree=12 margin=1 unroll=255
atan 1 adx narrow=1 stored=2 degree=12 margin=1 unroll=255
atan 1 lanes narrow=1 stored=1 degree=12 margin=1 unroll=255
atan 2 portable32 narrow=3 stored=2 degree=7 margin=1 unroll=255
atan 2 portable64 narrow=2 stored=2 degree=11 margin=1 unroll=255
atan 2 adx narrow=2 stored=2 degree=11 margin=1 unroll=255
atan 2 lanes narrow=2 stored=1 degree=11 margin=1 unroll=255
atan 3 portable32 narrow=3 stored=1 degree=10 margin=1 unroll=0
atan 3 portable64 narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 3 adx narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 3 lanes narrow=3 stored=1 degree=10 margin=1 unroll=255
atan 4 portable32 narrow=3 stored=1 degree=14 margin=1 unroll=0
atan 4 portable64 narrow=3 stored=1 degree=14 margin=1 unroll=255
atan 4 adx narrow=3 stored=1 degree=14 margin=1 unroll=255
atan 4 lanes narrow=3 stored=1 degree=14 margin=1 unroll=255
atan 5 portable32 narrow=5 stored=1 degree=11 margin=1 unroll=0
atan 5 portable64 narrow=3 stored=1 degree=16 margin=1 unroll=255
atan 5 adx narrow=3 stored=1 degree=16 margin=1 unroll=255
atan 5 ifma narrow=4 stored=2 degree=13 margin=1 unroll=255
atan 5 lanes narrow=4 stored=1 degree=13 margin=1 unroll=255
atan 6 portable32 narrow=5 stored=1 degree=13 margin=1 unroll=0
atan 6 portable64 narrow=3 collected=2 degree=20 margin=1 unroll=0
atan 6 adx narrow=5 stored=2 degree=13 margin=1 unroll=255
atan 6 ifma narrow=3 stored=2 degree=20 margin=1 unroll=255
atan 6 lanes narrow=4 stored=1 degree=15 margin=1 unroll=255
atan 7 portable32 narrow=5 collected=2 degree=15 margin=1 unroll=0
atan 7 portable64 narrow=3 collected=2 degree=23 margin=1 unroll=0
atan 7 adx narrow=5 stored=2 degree=15 margin=1 unroll=255
atan 7 ifma narrow=2 scaled=4 degree=34 margin=1 unroll=255
atan 7 lanes narrow=4 stored=1 degree=18 margin=1 unroll=0
atan 8 portable32 narrow=5 collected=2 degree=16 margin=1 unroll=0
atan 8 portable64 narrow=5 collected=2 degree=16 margin=1 unroll=0
atan 8 adx narrow=5 stored=1 degree=16 margin=1 unroll=255
atan 8 ifma narrow=4 stored=2 degree=20 margin=1 unroll=255
atan 8 lanes narrow=4 stored=1 degree=20 margin=1 unroll=0
atan 9 portable32 narrow=5 collected=2 degree=18 margin=1 unroll=0
atan 9 portable64 narrow=5 collected=3 degree=18 margin=1 unroll=0
atan 9 adx narrow=5 stored=1 degree=18 margin=1 unroll=255
atan 9 ifma narrow=4 stored=2 degree=22 margin=1 unroll=255
atan 9 lanes narrow=4 stored=1 degree=22 margin=1 unroll=0
atan 10 portable32 wide=6 collected=3 degree=20 margin=1 unroll=0
atan 10 portable64 wide=6 collected=2 degree=20 margin=1 unroll=0
atan 10 adx wide=6 stored=1 degree=20 margin=1 unroll=255
atan 10 ifma wide=4 scaled=3 degree=32 margin=1 unroll=255
atan 10 lanes wide=5 stored=1 degree=25 margin=1 unroll=0
atan 11 portable32 wide=6 collected=3 degree=22 margin=1 unroll=0
atan 11 portable64 wide=6 collected=3 degree=22 margin=1 unroll=0
atan 11 adx wide=6 stored=1 degree=22 margin=1 unroll=255
atan 11 ifma wide=5 scaled=3 degree=27 margin=1 unroll=255
atan 11 lanes wide=5 scaled=3 degree=27 margin=1 unroll=0
atan 12 portable32 wide=6 collected=3 degree=24 margin=1 unroll=0
atan 12 portable64 wide=6 collected=3 degree=24 margin=1 unroll=0
atan 12 adx wide=6 stored=1 degree=24 margin=1 unroll=255
atan 12 ifma wide=5 scaled=3 degree=30 margin=1 unroll=255
atan 12 lanes wide=5 scaled=3 degree=30 margin=1 unroll=0
atan 13 portable32 wide=6 collected=3 degree=26 margin=1 unroll=0
atan 13 portable64 wide=6 collected=3 degree=26 margin=1 unroll=0
atan 13 adx wide=6 scaled=3 degree=26 margin=1 unroll=255
atan 13 ifma wide=5 scaled=3 degree=32 margin=1 unroll=255
atan 13 lanes wide=5 scaled=3 degree=32 margin=1 unroll=0
atan 14 portable32 wide=6 collected=3 degree=28 margin=1 unroll=0
atan 14 portable64 wide=6 collected=3 degree=28 margin=1 unroll=0
atan 14 adx wide=6 scaled=3 degree=28 margin=1 unroll=255
atan 14 ifma wide=5 scaled=3 degree=34 margin=1 unroll=255
atan 14 lanes wide=5 scaled=3 degree=34 margin=1 unroll=0
atan 15 portable32 wide=6 collected=3 degree=30 margin=1 unroll=0
atan 15 portable64 wide=6 collected=3 degree=30 margin=1 unroll=0
atan 15 adx wide=6 collected=3 degree=30 margin=1 unroll=4
atan 15 ifma wide=5 scaled=3 degree=37 margin=1 unroll=255
atan 15 lanes wide=5 scaled=3 degree=37 margin=1 unroll=0
atan 16 portable32 wide=6 collected=3 degree=32 margin=1 unroll=0
atan 16 portable64 wide=6 collected=3 degree=32 margin=1 unroll=0
atan 16 adx wide=6 collected=3 degree=32 margin=1 unroll=4
atan 16 ifma wide=5 scaled=3 degree=39 margin=1 unroll=255
atan 16 lanes wide=5 scaled=3 degree=39 margin=1 unroll=0
atan 17 portable32 wide=6 collected=3 degree=34 margin=1 unroll=0
atan 17 portable64 wide=6 collected=3 degree=34 margin=1 unroll=0
atan 17 adx wide=6 collected=3 degree=34 margin=1 unroll=4
atan 17 ifma wide=5 scaled=4 degree=42 margin=1 unroll=255
atan 17 lanes wide=5 scaled=3 degree=42 margin=1 unroll=0
atan 18 portable32 wide=6 collected=3 degree=36 margin=1 unroll=0
atan 18 portable64 wide=6 collected=3 degree=36 margin=1 unroll=0
atan 18 adx wide=6 collected=3 degree=36 margin=1 unroll=4
atan 18 ifma wide=6 scaled=3 degree=36 margin=1 unroll=255
atan 18 lanes wide=6 scaled=3 degree=36 margin=1 unroll=0
atan 19 portable32 wide=6 collected=3 degree=38 margin=1 unroll=0
atan 19 portable64 wide=6 collected=3 degree=38 margin=1 unroll=0
atan 19 adx wide=6 collected=3 degree=38 margin=1 unroll=4
atan 19 ifma wide=6 scaled=3 degree=38 margin=1 unroll=255
atan 19 lanes wide=6 scaled=3 degree=38 margin=1 unroll=0
atan 20 portable32 wide=6 collected=3 degree=40 margin=1 unroll=0
atan 20 portable64 wide=6 collected=3 degree=40 margin=1 unroll=0
atan 20 adx wide=6 collected=3 degree=40 margin=1 unroll=4
atan 20 ifma wide=6 scaled=4 degree=40 margin=1 unroll=255
atan 20 lanes wide=6 scaled=3 degree=40 margin=1 unroll=0
atan 21 portable32 wide=6 collected=3 degree=42 margin=1 unroll=0
atan 21 portable64 wide=6 collected=3 degree=42 margin=1 unroll=0
atan 21 adx wide=6 collected=3 degree=42 margin=1 unroll=4
atan 21 ifma wide=6 scaled=3 degree=42 margin=1 unroll=255
atan 21 lanes wide=6 scaled=3 degree=42 margin=1 unroll=0
atan 22 portable32 wide=6 collected=3 degree=44 margin=1 unroll=0
atan 22 portable64 wide=6 collected=3 degree=44 margin=1 unroll=0
atan 22 adx wide=6 collected=3 degree=44 margin=1 unroll=4
atan 22 ifma wide=6 scaled=3 degree=44 margin=1 unroll=255
atan 22 lanes wide=6 scaled=4 degree=44 margin=1 unroll=0
atan 23 portable32 wide=6 collected=3 degree=46 margin=1 unroll=0
atan 23 portable64 wide=6 collected=3 degree=46 margin=1 unroll=0
atan 23 adx wide=6 collected=3 degree=46 margin=1 unroll=4
atan 23 ifma wide=6 scaled=3 degree=46 margin=1 unroll=255
atan 23 lanes wide=6 scaled=4 degree=46 margin=1 unroll=0
atan 24 portable32 wide=6 collected=3 degree=48 margin=1 unroll=0
atan 24 portable64 wide=6 collected=3 degree=48 margin=1 unroll=0
atan 24 adx wide=6 collected=4 degree=48 margin=1 unroll=4
atan 24 ifma wide=6 scaled=3 degree=48 margin=1 unroll=255
atan 24 lanes wide=6 scaled=4 degree=48 margin=1 unroll=0
atan 25 portable32 wide=6 collected=3 degree=50 margin=1 unroll=0
atan 25 portable64 wide=6 collected=4 degree=50 margin=1 unroll=0
atan 25 adx wide=6 collected=3 degree=50 margin=1 unroll=4
atan 25 ifma wide=6 scaled=3 degree=50 margin=1 unroll=0
atan 25 lanes wide=6 scaled=4 degree=50 margin=1 unroll=0
atan 26 portable32 wide=6 collected=4 degree=52 margin=1 unroll=0
atan 26 portable64 wide=6 collected=4 degree=52 margin=1 unroll=0
atan 26 adx wide=6 collected=4 degree=52 margin=1 unroll=4
atan 26 ifma wide=6 scaled=3 degree=52 margin=1 unroll=0
atan 26 lanes wide=6 scaled=4 degree=52 margin=1 unroll=0
atan 27 portable32 wide=6 collected=4 degree=54 margin=1 unroll=0
atan 27 portable64 wide=6 collected=4 degree=54 margin=1 unroll=0
atan 27 adx wide=6 collected=4 degree=54 margin=1 unroll=4
atan 27 ifma wide=6 scaled=3 degree=54 margin=1 unroll=0
atan 27 lanes wide=6 scaled=4 degree=54 margin=1 unroll=0
atan 28 portable32 wide=6 collected=4 degree=56 margin=1 unroll=0
atan 28 portable64 wide=6 collected=4 degree=56 margin=1 unroll=0
atan 28 adx wide=6 collected=4 degree=56 margin=1 unroll=4
atan 28 ifma wide=6 scaled=4 degree=56 margin=1 unroll=0
atan 28 lanes wide=6 scaled=4 degree=56 margin=1 unroll=0
atan 29 portable32 wide=6 collected=4 degree=57 margin=1 unroll=0
atan 29 portable64 wide=6 collected=4 degree=57 margin=1 unroll=0
atan 29 adx wide=6 collected=4 degree=57 margin=1 unroll=4
atan 29 ifma wide=6 scaled=4 degree=57 margin=1 unroll=0
atan 29 lanes wide=6 scaled=4 degree=57 margin=1 unroll=0
atan 30 portable32 wide=6 collected=4 degree=59 margin=1 unroll=0
atan 30 portable64 wide=6 collected=4 degree=59 margin=1 unroll=0
atan 30 adx wide=6 collected=4 degree=59 margin=1 unroll=4
atan 30 ifma wide=6 scaled=4 degree=59 margin=1 unroll=0
atan 30 lanes wide=6 scaled=4 degree=59 margin=1 unroll=0
atan 31 portable32 wide=6 collected=4 degree=61 margin=1 unroll=0
atan 31 portable64 wide=6 collected=4 degree=61 margin=1 unroll=0
atan 31 adx wide=6 collected=4 degree=61 margin=1 unroll=4
atan 31 ifma wide=6 scaled=4 degree=61 margin=1 unroll=0
atan 31 lanes wide=6 scaled=4 degree=61 margin=1 unroll=0
atan 32 portable32 wide=6 collected=4 degree=63 margin=1 unroll=0
atan 32 portable64 wide=6 collected=4 degree=63 margin=1 unroll=0
atan 32 adx wide=6 collected=4 degree=63 margin=1 unroll=4
atan 32 ifma wide=6 scaled=4 degree=63 margin=1 unroll=0
atan 32 lanes wide=6 scaled=4 degree=63 margin=1 unroll=0
atan 33 portable32 wide=6 collected=4 degree=65 margin=1 unroll=0
atan 33 portable64 wide=6 collected=4 degree=65 margin=1 unroll=0
atan 33 adx wide=6 collected=4 degree=65 margin=1 unroll=4
atan 33 ifma wide=6 scaled=4 degree=65 margin=1 unroll=0
atan 34 portable32 wide=6 collected=4 degree=67 margin=1 unroll=0
atan 34 portable64 wide=6 collected=4 degree=67 margin=1 unroll=0
atan 34 adx wide=6 collected=4 degree=67 margin=1 unroll=4
atan 34 ifma wide=6 scaled=4 degree=67 margin=1 unroll=0
atan 35 portable32 wide=6 collected=4 degree=69 margin=1 unroll=0
atan 35 portable64 wide=6 collected=4 degree=69 margin=1 unroll=0
atan 35 adx wide=6 collected=4 degree=69 margin=1 unroll=4
atan 35 ifma wide=6 scaled=4 degree=69 margin=1 unroll=0
atan 36 portable32 wide=6 collected=4 degree=71 margin=1 unroll=0
atan 36 portable64 wide=6 collected=4 degree=71 margin=1 unroll=0
atan 36 adx wide=6 collected=4 degree=71 margin=1 unroll=4
atan 36 ifma wide=6 scaled=4 degree=71 margin=1 unroll=0
atan 37 portable32 wide=6 collected=4 degree=73 margin=1 unroll=0
atan 37 portable64 wide=6 collected=4 degree=73 margin=1 unroll=0
atan 37 adx wide=6 collected=4 degree=73 margin=1 unroll=4
atan 37 ifma wide=6 scaled=4 degree=73 margin=1 unroll=0
atan 38 portable32 wide=6 collected=4 degree=75 margin=1 unroll=0
atan 38 portable64 wide=6 collected=4 degree=75 margin=1 unroll=0
atan 38 adx wide=6 collected=4 degree=75 margin=1 unroll=4
atan 38 ifma wide=6 scaled=4 degree=75 margin=1 unroll=0
atan 39 portable32 wide=6 collected=4 degree=77 margin=1 unroll=0
atan 39 portable64 wide=6 collected=4 degree=77 margin=1 unroll=0
atan 39 adx wide=6 collected=4 degree=77 margin=1 unroll=4
atan 39 ifma wide=6 scaled=4 degree=77 margin=1 unroll=0
atan 40 portable32 wide=6 collected=4 degree=79 margin=1 unroll=0
atan 40 portable64 wide=6 collected=4 degree=79 margin=1 unroll=0
atan 40 adx wide=6 collected=4 degree=79 margin=1 unroll=4
atan 40 ifma wide=6 scaled=4 degree=79 margin=1 unroll=0
atan 41 portable32 wide=6 collected=4 degree=81 margin=1 unroll=0
atan 41 portable64 wide=6 collected=4 degree=81 margin=1 unroll=0
atan 41 adx wide=6 collected=4 degree=81 margin=1 unroll=4
atan 41 ifma wide=6 scaled=4 degree=81 margin=1 unroll=0
atan 42 portable32 wide=6 collected=4 degree=83 margin=1 unroll=0
atan 42 portable64 wide=6 collected=4 degree=83 margin=1 unroll=0
atan 42 adx wide=6 collected=4 degree=83 margin=1 unroll=4
atan 42 ifma wide=6 scaled=5 degree=83 margin=1 unroll=0
atan 43 portable32 wide=6 collected=4 degree=84 margin=1 unroll=0
atan 43 portable64 wide=6 collected=4 degree=84 margin=1 unroll=0
atan 43 adx wide=6 collected=4 degree=84 margin=1 unroll=4
atan 43 ifma wide=6 scaled=5 degree=84 margin=1 unroll=0
atan 44 portable32 wide=6 collected=4 degree=86 margin=1 unroll=0
atan 44 portable64 wide=6 collected=4 degree=86 margin=1 unroll=0
atan 44 adx wide=6 collected=4 degree=86 margin=1 unroll=4
atan 44 ifma wide=6 scaled=5 degree=86 margin=1 unroll=0
atan 45 portable32 wide=6 collected=4 degree=88 margin=1 unroll=0
atan 45 portable64 wide=6 collected=4 degree=88 margin=1 unroll=0
atan 45 adx wide=6 collected=4 degree=88 margin=1 unroll=4
atan 45 ifma wide=6 scaled=5 degree=88 margin=1 unroll=0
atan 46 portable32 wide=6 collected=4 degree=90 margin=1 unroll=0
atan 46 portable64 wide=6 collected=4 degree=90 margin=1 unroll=0
atan 46 adx wide=6 collected=4 degree=90 margin=1 unroll=4
atan 46 ifma wide=6 scaled=5 degree=90 margin=1 unroll=0
atan 47 portable32 wide=6 collected=4 degree=92 margin=1 unroll=0
atan 47 portable64 wide=6 collected=4 degree=92 margin=1 unroll=0
atan 47 adx wide=6 collected=4 degree=92 margin=1 unroll=4
atan 47 ifma wide=6 scaled=5 degree=92 margin=1 unroll=0
atan 48 portable32 wide=6 collected=4 degree=94 margin=1 unroll=0
atan 48 portable64 wide=6 collected=4 degree=94 margin=1 unroll=0
atan 48 adx wide=6 collected=4 degree=94 margin=1 unroll=4
atan 48 ifma wide=6 scaled=5 degree=94 margin=1 unroll=0
atan 49 portable32 wide=6 collected=4 degree=96 margin=1 unroll=0
atan 49 portable64 wide=6 collected=5 degree=96 margin=1 unroll=0
atan 49 adx wide=6 collected=4 degree=96 margin=1 unroll=4
atan 49 ifma wide=6 scaled=5 degree=96 margin=1 unroll=0
atan 50 portable32 wide=6 collected=5 degree=98 margin=1 unroll=0
atan 50 portable64 wide=6 collected=5 degree=98 margin=1 unroll=0
atan 50 adx wide=6 collected=5 degree=98 margin=1 unroll=4
atan 50 ifma wide=6 scaled=6 degree=98 margin=1 unroll=0
atan 51 portable32 wide=6 collected=5 degree=100 margin=1 unroll=0
atan 51 portable64 wide=6 collected=5 degree=100 margin=1 unroll=0
atan 51 adx wide=6 collected=5 degree=100 margin=1 unroll=4
atan 51 ifma wide=6 scaled=5 degree=100 margin=1 unroll=0
atan 52 portable32 wide=6 collected=5 degree=102 margin=1 unroll=0
atan 52 portable64 wide=6 collected=5 degree=102 margin=1 unroll=0
atan 52 adx wide=6 collected=5 degree=102 margin=1 unroll=4
atan 52 ifma wide=6 scaled=6 degree=102 margin=1 unroll=0
atan 53 portable32 wide=6 collected=5 degree=104 margin=1 unroll=0
atan 53 portable64 wide=6 collected=5 degree=104 margin=1 unroll=0
atan 53 adx wide=6 collected=5 degree=104 margin=1 unroll=4
atan 53 ifma wide=6 scaled=5 degree=104 margin=1 unroll=0
atan 54 portable32 wide=6 collected=5 degree=106 margin=1 unroll=0
atan 54 portable64 wide=6 collected=5 degree=106 margin=1 unroll=0
atan 54 adx wide=6 collected=5 degree=106 margin=1 unroll=4
atan 54 ifma wide=6 scaled=5 degree=106 margin=1 unroll=0
atan 55 portable32 wide=6 collected=5 degree=108 margin=1 unroll=0
atan 55 portable64 wide=6 collected=5 degree=108 margin=1 unroll=0
atan 55 adx wide=6 collected=5 degree=108 margin=1 unroll=4
atan 55 ifma wide=6 scaled=6 degree=108 margin=1 unroll=0
atan 56 portable32 wide=6 collected=5 degree=110 margin=1 unroll=0
atan 56 portable64 wide=6 collected=5 degree=110 margin=1 unroll=0
atan 56 adx wide=6 collected=5 degree=110 margin=1 unroll=4
atan 56 ifma wide=6 scaled=6 degree=110 margin=1 unroll=0
atan 57 portable32 wide=6 collected=5 degree=112 margin=1 unroll=0
atan 57 portable64 wide=6 collected=5 degree=112 margin=1 unroll=0
atan 57 adx wide=6 collected=5 degree=112 margin=1 unroll=4
atan 57 ifma wide=6 scaled=6 degree=112 margin=2 unroll=0
atan 58 portable32 wide=6 collected=5 degree=114 margin=1 unroll=0
atan 58 portable64 wide=6 collected=5 degree=114 margin=1 unroll=0
atan 58 adx wide=6 collected=5 degree=114 margin=1 unroll=4
atan 58 ifma wide=6 scaled=6 degree=114 margin=1 unroll=0
atan 59 portable32 wide=6 collected=5 degree=116 margin=1 unroll=0
atan 59 portable64 wide=6 collected=5 degree=116 margin=1 unroll=0
atan 59 adx wide=6 collected=5 degree=116 margin=1 unroll=4
atan 59 ifma wide=6 scaled=6 degree=116 margin=1 unroll=0
atan 60 portable32 wide=6 collected=5 degree=118 margin=1 unroll=0
atan 60 portable64 wide=6 collected=5 degree=118 margin=1 unroll=0
atan 60 adx wide=6 collected=5 degree=118 margin=1 unroll=4
atan 60 ifma wide=6 scaled=6 degree=118 margin=1 unroll=0
atan 61 portable32 wide=6 collected=5 degree=120 margin=1 unroll=0
atan 61 portable64 wide=6 collected=5 degree=120 margin=1 unroll=0
atan 61 adx wide=6 collected=5 degree=120 margin=1 unroll=4
atan 61 ifma wide=6 scaled=6 degree=120 margin=1 unroll=0
atan 62 portable32 wide=6 collected=5 degree=122 margin=1 unroll=0
atan 62 portable64 wide=6 collected=5 degree=122 margin=1 unroll=0
atan 62 adx wide=6 collected=5 degree=122 margin=1 unroll=4
atan 62 ifma wide=6 scaled=6 degree=122 margin=1 unroll=0
atan 63 portable32 wide=6 collected=5 degree=124 margin=1 unroll=0
atan 63 portable64 wide=6 collected=5 degree=124 margin=1 unroll=0
atan 63 adx wide=6 collected=5 degree=124 margin=1 unroll=4
atan 63 ifma wide=6 scaled=6 degree=124 margin=1 unroll=0
atan 64 portable32 wide=6 collected=5 degree=126 margin=1 unroll=0
atan 64 portable64 wide=6 collected=5 degree=126 margin=1 unroll=0
atan 64 adx wide=6 collected=5 degree=126 margin=1 unroll=4
atan 64 ifma wide=6 scaled=6 degree=126 margin=1 unroll=0
atan 65 portable32 wide=6 collected=5 degree=128 margin=1 unroll=0
atan 65 portable64 wide=6 collected=5 degree=128 margin=1 unroll=0
atan 65 adx wide=6 collected=5 degree=128 margin=1 unroll=4
atan 65 ifma wide=6 scaled=6 degree=128 margin=1 unroll=0
atan 66 portable32 wide=6 collected=5 degree=130 margin=1 unroll=0
atan 66 portable64 wide=6 collected=5 degree=130 margin=1 unroll=0
atan 66 adx wide=6 collected=5 degree=130 margin=1 unroll=4
atan 66 ifma wide=6 scaled=6 degree=130 margin=1 unroll=0
atan 67 portable32 wide=6 collected=5 degree=132 margin=1 unroll=0
atan 67 portable64 wide=6 collected=5 degree=132 margin=1 unroll=0
atan 67 adx wide=6 collected=5 degree=132 margin=1 unroll=4
atan 67 ifma wide=6 scaled=6 degree=132 margin=1 unroll=0
atan 68 portable32 wide=6 collected=5 degree=134 margin=1 unroll=0
atan 68 portable64 wide=6 collected=5 degree=134 margin=1 unroll=0
atan 68 adx wide=6 collected=5 degree=134 margin=1 unroll=4
atan 68 ifma wide=6 scaled=6 degree=134 margin=1 unroll=0
atan 69 portable32 wide=6 collected=5 degree=136 margin=1 unroll=0
atan 69 portable64 wide=6 collected=5 degree=136 margin=1 unroll=0
atan 69 adx wide=6 collected=5 degree=136 margin=1 unroll=4
atan 69 ifma wide=6 scaled=6 degree=136 margin=1 unroll=0
atan 70 portable32 wide=6 collected=5 degree=138 margin=1 unroll=0
atan 70 portable64 wide=6 collected=5 degree=138 margin=1 unroll=0
atan 70 adx wide=6 collected=5 degree=138 margin=1 unroll=4
atan 70 ifma wide=6 scaled=6 degree=138 margin=2 unroll=0
atan 71 portable32 wide=6 collected=5 degree=140 margin=1 unroll=0
atan 71 portable64 wide=6 collected=5 degree=139 margin=1 unroll=0
atan 71 adx wide=6 collected=5 degree=139 margin=1 unroll=4
atan 71 ifma wide=6 scaled=6 degree=139 margin=1 unroll=0
atan 72 portable32 wide=6 collected=5 degree=141 margin=1 unroll=0
atan 72 portable64 wide=6 collected=5 degree=141 margin=1 unroll=0
atan 72 adx wide=6 collected=5 degree=141 margin=1 unroll=4
atan 72 ifma wide=6 scaled=6 degree=141 margin=1 unroll=0
atan 73 portable32 wide=6 collected=5 degree=143 margin=1 unroll=0
atan 73 portable64 wide=6 collected=6 degree=143 margin=1 unroll=0
atan 73 adx wide=6 collected=5 degree=143 margin=1 unroll=4
atan 73 ifma wide=6 scaled=6 degree=143 margin=1 unroll=0
";
