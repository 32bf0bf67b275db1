#include "formats/desktop_formats.h"

#include "export/dot/graphviz.h"
#include "export/gif/gif.h"
#include "export/html/html.h"
#include "export/pages.h"
#include "export/pdf/pdf.h"
#include "export/picture/picture_file.h"
#include "export/tex/tikz.h"
#include "paint/fonts.h"
#include "paint/scene_file.h"

enum {
    TAKES_LOOK = TAKES_CAPTION | TAKES_THEME,
    TAKES_PICTURE = TAKES_LOOK | TAKES_SCALE | TAKES_TRANSPARENT | TAKES_ENGINE,
};

const file_format desktop_formats[] = {
    {.extension = "png",
     .purpose = "A picture for slides",
     .takes = TAKES_PICTURE,
     .look = {.scale = SHARP_SCALE},
     .is_ready = require_fonts,
     .write = write_png},
    {.extension = "svg",
     .purpose = "A drawing that stays sharp",
     .takes = TAKES_PICTURE,
     .look = {.scale = 1, .widest_tree = 100000},
     .is_ready = require_fonts,
     .write = write_svg_by_engine},
    {.extension = "pdf",
     .purpose = "Slides, a step a page",
     .holds_all = true,
     .takes = TAKES_LOOK | TAKES_ENGINE | TAKES_HANDOUT,
     .look = {.scale = 1, .page_width = SLIDE_WIDTH, .page_height = SLIDE_HEIGHT},
     .is_ready = require_fonts,
     .write = write_pdf,
     .asks = true,
     .bind = scenes_pdf},
    {.extension = "gif",
     .purpose = "The animation, for a web page",
     .holds_all = true,
     .takes = TAKES_LOOK | TAKES_SCALE,
     .look = {.scale = 1, .widest_tree = 1400},
     .is_ready = require_fonts,
     .write = write_gif},
    {.extension = "tex",
     .purpose = "A TikZ picture for LaTeX",
     .takes = TAKES_LOOK | TAKES_TRANSPARENT | TAKES_STANDALONE,
     .look = {.scale = 1},
     .is_ready = require_fonts,
     .write = write_tikz},
    {.extension = "html",
     .purpose = "A page that plays in a browser",
     .holds_all = true,
     .takes = TAKES_THEME,
     .look = {.scale = 1, .from_step_zero = true},
     .is_ready = require_fonts,
     .write = write_html},
    {.extension = "dot",
     .purpose = "Source for Graphviz",
     .takes = TAKES_LOOK | TAKES_TRANSPARENT | TAKES_ENGINE,
     .look = {.scale = 1},
     .write = write_dot},
};

const size_t desktop_format_count = G_N_ELEMENTS(desktop_formats);
