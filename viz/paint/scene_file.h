/* A scene as the bytes of a picture file. The same scene always gives the same bytes. */
#ifndef VIZ_SCENE_FILE_H
#define VIZ_SCENE_FILE_H

#include "draw/scene.h"

typedef enum { SCENE_PNG, SCENE_SVG, SCENE_PDF, SCENE_FORMAT_COUNT } scene_format;

/* By format, without the dot, and ended by NULL. */
extern const char *const scene_extensions[SCENE_FORMAT_COUNT + 1];

#define SCENE_FILE_ERROR (scene_file_error_quark())
GQuark scene_file_error_quark(void);

typedef enum { SCENE_FILE_TOO_LARGE, SCENE_FILE_FAILED } scene_file_error;

/* A unit of the scene is `scale` pixels of a PNG or an SVG, and one point of a PDF. A
 * background that is not opaque stays so. A PNG at SHARP_SCALE is placed as large as an SVG at 1.
 */
GBytes *scene_file(const scene *drawing, scene_format format, double scale, GError **error);

/* One PDF with a page for each scene, all as large as the first. A unit is `scale` points. */
GBytes *scenes_pdf(const scene *const *pages, size_t count, double scale, GError **error);

#endif
