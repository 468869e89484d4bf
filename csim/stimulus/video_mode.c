#include "stimulus/video_mode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/limits.h"
#include "base/words.h"

enum { NEG, POS };

static const double SLOWEST_LINE_HERTZ = 1e3;
static const double FASTEST_LINE_HERTZ = 1e6;

/* The two 70 Hz VGA modes, then VESA DMT. A border counts as porch. */
static const struct named_mode {
    const char *name;
    struct video_mode mode;
} MODES[] = {
    /* clang-format off */
    {"640x350@70", {25.175, {640, 656, 752, 800, POS}, {350, 387, 389, 449, NEG}, false}},
    {"640x400@70", {25.175, {640, 656, 752, 800, NEG}, {400, 412, 414, 449, POS}, false}},
    {"640x350@85", {31.5, {640, 672, 736, 832, POS}, {350, 382, 385, 445, NEG}, false}},
    {"640x400@85", {31.5, {640, 672, 736, 832, NEG}, {400, 401, 404, 445, POS}, false}},
    {"720x400@85", {35.5, {720, 756, 828, 936, NEG}, {400, 401, 404, 446, POS}, false}},
    {"640x480@60", {25.175, {640, 656, 752, 800, NEG}, {480, 490, 492, 525, NEG}, false}},
    {"640x480@72", {31.5, {640, 664, 704, 832, NEG}, {480, 489, 492, 520, NEG}, false}},
    {"640x480@75", {31.5, {640, 656, 720, 840, NEG}, {480, 481, 484, 500, NEG}, false}},
    {"640x480@85", {36, {640, 696, 752, 832, NEG}, {480, 481, 484, 509, NEG}, false}},
    {"800x600@56", {36, {800, 824, 896, 1024, POS}, {600, 601, 603, 625, POS}, false}},
    {"800x600@60", {40, {800, 840, 968, 1056, POS}, {600, 601, 605, 628, POS}, false}},
    {"800x600@72", {50, {800, 856, 976, 1040, POS}, {600, 637, 643, 666, POS}, false}},
    {"800x600@75", {49.5, {800, 816, 896, 1056, POS}, {600, 601, 604, 625, POS}, false}},
    {"800x600@85", {56.25, {800, 832, 896, 1048, POS}, {600, 601, 604, 631, POS}, false}},
    {"800x600@120rb", {73.25, {800, 848, 880, 960, POS}, {600, 603, 607, 636, NEG}, false}},
    {"848x480@60", {33.75, {848, 864, 976, 1088, POS}, {480, 486, 494, 517, POS}, false}},
    {"1024x768i@87", {44.9, {1024, 1032, 1208, 1264, POS}, {768, 768, 776, 817, POS}, true}},
    {"1024x768@60", {65, {1024, 1048, 1184, 1344, NEG}, {768, 771, 777, 806, NEG}, false}},
    {"1024x768@70", {75, {1024, 1048, 1184, 1328, NEG}, {768, 771, 777, 806, NEG}, false}},
    {"1024x768@75", {78.75, {1024, 1040, 1136, 1312, POS}, {768, 769, 772, 800, POS}, false}},
    {"1024x768@85", {94.5, {1024, 1072, 1168, 1376, POS}, {768, 769, 772, 808, POS}, false}},
    {"1024x768@120rb", {115.5, {1024, 1072, 1104, 1184, POS}, {768, 771, 775, 813, NEG}, false}},
    {"1152x864@75", {108, {1152, 1216, 1344, 1600, POS}, {864, 865, 868, 900, POS}, false}},
    {"1280x720@60", {74.25, {1280, 1390, 1430, 1650, POS}, {720, 725, 730, 750, POS}, false}},
    {"1280x768@60rb", {68.25, {1280, 1328, 1360, 1440, POS}, {768, 771, 778, 790, NEG}, false}},
    {"1280x768@60", {79.5, {1280, 1344, 1472, 1664, NEG}, {768, 771, 778, 798, POS}, false}},
    {"1280x768@75", {102.25, {1280, 1360, 1488, 1696, NEG}, {768, 771, 778, 805, POS}, false}},
    {"1280x768@85", {117.5, {1280, 1360, 1496, 1712, NEG}, {768, 771, 778, 809, POS}, false}},
    {"1280x768@120", {140.25, {1280, 1328, 1360, 1440, POS}, {768, 771, 778, 813, NEG}, false}},
    {"1280x800@60rb", {71, {1280, 1328, 1360, 1440, POS}, {800, 803, 809, 823, NEG}, false}},
    {"1280x800@60", {83.5, {1280, 1352, 1480, 1680, NEG}, {800, 803, 809, 831, POS}, false}},
    {"1280x800@75", {106.5, {1280, 1360, 1488, 1696, NEG}, {800, 803, 809, 838, POS}, false}},
    {"1280x800@85", {122.5, {1280, 1360, 1496, 1712, NEG}, {800, 803, 809, 843, POS}, false}},
    {"1280x800@120rb", {146.25, {1280, 1328, 1360, 1440, POS}, {800, 803, 809, 847, NEG}, false}},
    {"1280x960@60", {108, {1280, 1376, 1488, 1800, POS}, {960, 961, 964, 1000, POS}, false}},
    {"1280x960@85", {148.5, {1280, 1344, 1504, 1728, POS}, {960, 961, 964, 1011, POS}, false}},
    {"1280x960@120rb", {175.5, {1280, 1328, 1360, 1440, POS}, {960, 963, 967, 1017, NEG}, false}},
    {"1280x1024@60", {108, {1280, 1328, 1440, 1688, POS}, {1024, 1025, 1028, 1066, POS}, false}},
    {"1280x1024@75", {135, {1280, 1296, 1440, 1688, POS}, {1024, 1025, 1028, 1066, POS}, false}},
    {"1280x1024@85", {157.5, {1280, 1344, 1504, 1728, POS}, {1024, 1025, 1028, 1072, POS}, false}},
    {"1280x1024@120rb", {187.25, {1280, 1328, 1360, 1440, POS}, {1024, 1027, 1034, 1084, NEG}, false}},
    {"1360x768@60", {85.5, {1360, 1424, 1536, 1792, POS}, {768, 771, 777, 795, POS}, false}},
    {"1360x768@120rb", {148.25, {1360, 1408, 1440, 1520, POS}, {768, 771, 776, 813, NEG}, false}},
    {"1366x768@60", {85.5, {1366, 1436, 1579, 1792, POS}, {768, 771, 774, 798, POS}, false}},
    {"1366x768@60rb", {72, {1366, 1380, 1436, 1500, POS}, {768, 769, 772, 800, POS}, false}},
    {"1400x1050@60rb", {101, {1400, 1448, 1480, 1560, POS}, {1050, 1053, 1057, 1080, NEG}, false}},
    {"1400x1050@60", {121.75, {1400, 1488, 1632, 1864, NEG}, {1050, 1053, 1057, 1089, POS}, false}},
    {"1400x1050@75", {156, {1400, 1504, 1648, 1896, NEG}, {1050, 1053, 1057, 1099, POS}, false}},
    {"1400x1050@85", {179.5, {1400, 1504, 1656, 1912, NEG}, {1050, 1053, 1057, 1105, POS}, false}},
    {"1400x1050@120rb", {208, {1400, 1448, 1480, 1560, POS}, {1050, 1053, 1057, 1112, NEG}, false}},
    {"1440x900@60rb", {88.75, {1440, 1488, 1520, 1600, POS}, {900, 903, 909, 926, NEG}, false}},
    {"1440x900@60", {106.5, {1440, 1520, 1672, 1904, NEG}, {900, 903, 909, 934, POS}, false}},
    {"1440x900@75", {136.75, {1440, 1536, 1688, 1936, NEG}, {900, 903, 909, 942, POS}, false}},
    {"1440x900@85", {157, {1440, 1544, 1696, 1952, NEG}, {900, 903, 909, 948, POS}, false}},
    {"1440x900@120rb", {182.75, {1440, 1488, 1520, 1600, POS}, {900, 903, 909, 953, NEG}, false}},
    {"1600x900@60rb", {108, {1600, 1624, 1704, 1800, POS}, {900, 901, 904, 1000, POS}, false}},
    {"1600x1200@60", {162, {1600, 1664, 1856, 2160, POS}, {1200, 1201, 1204, 1250, POS}, false}},
    {"1600x1200@65", {175.5, {1600, 1664, 1856, 2160, POS}, {1200, 1201, 1204, 1250, POS}, false}},
    {"1600x1200@70", {189, {1600, 1664, 1856, 2160, POS}, {1200, 1201, 1204, 1250, POS}, false}},
    {"1600x1200@75", {202.5, {1600, 1664, 1856, 2160, POS}, {1200, 1201, 1204, 1250, POS}, false}},
    {"1600x1200@85", {229.5, {1600, 1664, 1856, 2160, POS}, {1200, 1201, 1204, 1250, POS}, false}},
    {"1600x1200@120rb", {268.25, {1600, 1648, 1680, 1760, POS}, {1200, 1203, 1207, 1271, NEG}, false}},
    {"1680x1050@60rb", {119, {1680, 1728, 1760, 1840, POS}, {1050, 1053, 1059, 1080, NEG}, false}},
    {"1680x1050@60", {146.25, {1680, 1784, 1960, 2240, NEG}, {1050, 1053, 1059, 1089, POS}, false}},
    {"1680x1050@75", {187, {1680, 1800, 1976, 2272, NEG}, {1050, 1053, 1059, 1099, POS}, false}},
    {"1680x1050@85", {214.75, {1680, 1808, 1984, 2288, NEG}, {1050, 1053, 1059, 1105, POS}, false}},
    {"1680x1050@120rb", {245.5, {1680, 1728, 1760, 1840, POS}, {1050, 1053, 1059, 1112, NEG}, false}},
    {"1792x1344@60", {204.75, {1792, 1920, 2120, 2448, NEG}, {1344, 1345, 1348, 1394, POS}, false}},
    {"1792x1344@75", {261, {1792, 1888, 2104, 2456, NEG}, {1344, 1345, 1348, 1417, POS}, false}},
    {"1792x1344@120rb", {333.25, {1792, 1840, 1872, 1952, POS}, {1344, 1347, 1351, 1423, NEG}, false}},
    {"1856x1392@60", {218.25, {1856, 1952, 2176, 2528, NEG}, {1392, 1393, 1396, 1439, POS}, false}},
    {"1856x1392@75", {288, {1856, 1984, 2208, 2560, NEG}, {1392, 1393, 1396, 1500, POS}, false}},
    {"1856x1392@120rb", {356.5, {1856, 1904, 1936, 2016, POS}, {1392, 1395, 1399, 1473, NEG}, false}},
    {"1920x1080@60", {148.5, {1920, 2008, 2052, 2200, POS}, {1080, 1084, 1089, 1125, POS}, false}},
    {"1920x1200@60rb", {154, {1920, 1968, 2000, 2080, POS}, {1200, 1203, 1209, 1235, NEG}, false}},
    {"1920x1200@60", {193.25, {1920, 2056, 2256, 2592, NEG}, {1200, 1203, 1209, 1245, POS}, false}},
    {"1920x1200@75", {245.25, {1920, 2056, 2264, 2608, NEG}, {1200, 1203, 1209, 1255, POS}, false}},
    {"1920x1200@85", {281.25, {1920, 2064, 2272, 2624, NEG}, {1200, 1203, 1209, 1262, POS}, false}},
    {"1920x1200@120rb", {317, {1920, 1968, 2000, 2080, POS}, {1200, 1203, 1209, 1271, NEG}, false}},
    {"1920x1440@60", {234, {1920, 2048, 2256, 2600, NEG}, {1440, 1441, 1444, 1500, POS}, false}},
    {"1920x1440@75", {297, {1920, 2064, 2288, 2640, NEG}, {1440, 1441, 1444, 1500, POS}, false}},
    {"1920x1440@120rb", {380.5, {1920, 1968, 2000, 2080, POS}, {1440, 1442, 1445, 1523, NEG}, false}},
    {"2048x1152@60rb", {162, {2048, 2074, 2154, 2250, POS}, {1152, 1153, 1156, 1200, POS}, false}},
    {"2560x1600@60rb", {268.5, {2560, 2608, 2640, 2720, POS}, {1600, 1603, 1609, 1646, NEG}, false}},
    {"2560x1600@60", {348.5, {2560, 2752, 3032, 3504, NEG}, {1600, 1603, 1609, 1658, POS}, false}},
    {"2560x1600@75", {443.25, {2560, 2768, 3048, 3536, NEG}, {1600, 1603, 1609, 1672, POS}, false}},
    {"2560x1600@85", {505.25, {2560, 2768, 3048, 3536, NEG}, {1600, 1603, 1609, 1682, POS}, false}},
    {"2560x1600@120rb", {552.75, {2560, 2608, 2640, 2720, POS}, {1600, 1603, 1609, 1694, NEG}, false}},
    {"4096x2160@60rb", {556.744, {4096, 4104, 4136, 4176, POS}, {2160, 2208, 2216, 2222, NEG}, false}},
    {"4096x2160@59.94rb", {556.188, {4096, 4104, 4136, 4176, POS}, {2160, 2208, 2216, 2222, NEG}, false}},
    /* clang-format on */
};

static const struct video_mode *exactly(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(MODES); i++)
        if (same_word(name, MODES[i].name))
            return &MODES[i].mode;
    return NULL;
}

/* The mode of that size within 1 Hz of the rate, so that 640x480@59.94Hz and @73 are understood,
 * and a mode that exists only with reduced blanking needs no "rb". */
static const struct video_mode *nearly(const char *name)
{
    const char *at = strchr(name, '@');
    double hertz;
    if (!at || !word_to_hertz(at + 1, &hertz))
        return NULL;
    const struct video_mode *found = NULL;
    for (size_t i = 0; i < COUNT_OF(MODES); i++) {
        const struct video_mode *mode = &MODES[i].mode;
        double field_hertz = video_mode_field_hertz(mode);
        bool near = fabs(field_hertz - hertz) < 1 ||
                    (mode->interlaced && fabs(field_hertz / 2 - hertz) < 1);
        if (near && strncasecmp(name, MODES[i].name, (size_t)(at + 1 - name)) == 0 &&
            (!found || !strstr(MODES[i].name, "rb")))
            found = mode;
    }
    return found;
}

const struct video_mode *video_mode_default(void)
{
    return exactly("640x480@60");
}

bool video_mode_find(const char *name, struct video_mode *mode, struct location where,
                     struct error *error)
{
    const struct video_mode *found = exactly(name) ? exactly(name) : nearly(name);
    if (found) {
        *mode = *found;
        return true;
    }
    struct suggestion nearest = {.word = name};
    for (size_t i = 0; i < COUNT_OF(MODES); i++)
        suggestion_offer(&nearest, MODES[i].name);
    error_set(error, STATUS_BAD_INPUT, where, "unknown video mode '%s'", name);
    suggestion_append(&nearest, error);
    return false;
}

static bool check_axis(const struct video_axis *axis, const char *name, unsigned least_sync,
                       struct location where, struct error *error)
{
    if (axis->total > LIMIT_RASTER_DOTS)
        return bad_input(error, where, "a %s total of %u is beyond the raster's limit of %d", name,
                         axis->total, LIMIT_RASTER_DOTS);
    if (axis->active == 0 || axis->sync_start < axis->active ||
        axis->sync_end < axis->sync_start + least_sync || axis->total < axis->sync_end)
        return bad_input(error, where,
                         "the %s timings must be in order: 0 < active <= sync start < sync end <= "
                         "total",
                         name);
    if (2 * (axis->sync_end - axis->sync_start) > axis->total)
        return bad_input(error, where, "the %s sync is longer than half of the total", name);
    return true;
}

bool video_mode_check(const struct video_mode *mode, struct location where, struct error *error)
{
    if (!check_axis(&mode->h, "horizontal", 1, where, error) ||
        !check_axis(&mode->v, "vertical", mode->interlaced ? 2 : 1, where, error))
        return false;
    double hertz = video_mode_line_hertz(mode);
    if (hertz < SLOWEST_LINE_HERTZ || hertz > FASTEST_LINE_HERTZ)
        return bad_input(error, where,
                         "the line rate is %g kHz, outside the limits of %g and %g kHz; the clock "
                         "is in MHz",
                         hertz / 1e3, SLOWEST_LINE_HERTZ / 1e3, FASTEST_LINE_HERTZ / 1e3);
    return true;
}

double video_mode_line_hertz(const struct video_mode *mode)
{
    return mode->megahertz * 1e6 / mode->h.total;
}

double video_mode_field_hertz(const struct video_mode *mode)
{
    double lines = mode->interlaced ? (mode->v.total | 1) / 2.0 : mode->v.total;
    return video_mode_line_hertz(mode) / lines;
}
