#include "paint/png_bytes.h"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { FILTER_UP = 2, COLOUR_RGB = 2, COLOUR_RGBA = 6, STRETCH = 32, CHUNK_BYTES = 1 << 16 };

static void append_number(GString *out, uint32_t number) {
    const uint32_t big_endian = GUINT32_TO_BE(number);
    g_string_append_len(out, (const char *)&big_endian, sizeof big_endian);
}

static void append_chunk(GString *out, const char *name, const char *data, size_t size) {
    append_number(out, (uint32_t)size);
    const size_t start = out->len;
    g_string_append_len(g_string_append(out, name), data, (gssize)size);
    append_number(out, crc32_gzip_refl(0, (const uint8_t *)out->str + start, out->len - start));
}

/* Cairo multiplies each colour by its alpha, and PNG does not. */
static uint32_t straight(uint32_t pixel) {
    const uint32_t alpha = pixel >> 24;
    uint32_t result = alpha << 24;
    for (int shift = 0; alpha > 0 && shift < 24; shift += 8)
        result |= ((pixel >> shift & 0xFF) * 255 + alpha / 2) / alpha << shift;
    return result;
}

/* Each byte less the one above it. `out` is all zero, as most of the result is. */
static void filter_row(uint8_t *out, const uint32_t *row, const uint32_t *above, size_t width,
                       size_t channels) {
    for (size_t start = 0; start < width; start += STRETCH) {
        const size_t end = MIN(start + STRETCH, width);
        if (memcmp(row + start, above + start, (end - start) * sizeof *row) == 0)
            continue;
        for (size_t x = start; x < end; x++) {
            const uint32_t now = channels == 4 ? straight(row[x]) : row[x];
            const uint32_t up = channels == 4 ? straight(above[x]) : above[x];
            uint8_t *pixel = out + x * channels;
            pixel[0] = (uint8_t)((now >> 16) - (up >> 16));
            pixel[1] = (uint8_t)((now >> 8) - (up >> 8));
            pixel[2] = (uint8_t)(now - up);
            if (channels == 4)
                pixel[3] = (uint8_t)((now >> 24) - (up >> 24));
        }
    }
}

typedef struct {
    struct isal_zstream stream;
    uint8_t work[ISAL_DEF_LVL1_DEFAULT];
    uint8_t chunk[CHUNK_BYTES];
} packer;

static packer *packer_new(void) {
    packer *self = g_new0(packer, 1);
    isal_deflate_init(&self->stream);
    self->stream.gzip_flag = IGZIP_ZLIB;
    self->stream.level = 1;
    self->stream.level_buf = self->work;
    self->stream.level_buf_size = sizeof self->work;
    return self;
}

static bool pack_row(packer *self, GString *out, uint8_t *row, size_t size, bool last) {
    self->stream.next_in = row;
    self->stream.avail_in = (uint32_t)size;
    self->stream.end_of_stream = last;
    do {
        self->stream.next_out = self->chunk;
        self->stream.avail_out = CHUNK_BYTES;
        if (isal_deflate(&self->stream) != COMP_OK)
            return false;
        if (self->stream.avail_out < CHUNK_BYTES)
            append_chunk(out, "IDAT", (const char *)self->chunk,
                         CHUNK_BYTES - self->stream.avail_out);
    } while (self->stream.avail_in > 0 ||
             (last && self->stream.internal_state.state != ZSTATE_END));
    return true;
}

static bool append_pixels(GString *out, cairo_surface_t *image, size_t channels) {
    const size_t width = (size_t)cairo_image_surface_get_width(image);
    const size_t height = (size_t)cairo_image_surface_get_height(image);
    const size_t stride = (size_t)cairo_image_surface_get_stride(image) / sizeof(uint32_t);
    const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(image);
    const size_t row_size = 1 + width * channels;
    uint32_t *nothing = g_new0(uint32_t, width);
    uint8_t *filtered = g_malloc(row_size);
    packer *packing = packer_new();
    bool packed = true;
    for (size_t y = 0; packed && y < height; y++) {
        const uint32_t *row = pixels + y * stride;
        memset(filtered, 0, row_size);
        filtered[0] = FILTER_UP;
        filter_row(filtered + 1, row, y > 0 ? row - stride : nothing, width, channels);
        packed = pack_row(packing, out, filtered, row_size, y + 1 == height);
    }
    g_free(packing);
    g_free(filtered);
    g_free(nothing);
    return packed;
}

bool append_png(GString *out, cairo_surface_t *image) {
    const bool has_alpha = cairo_image_surface_get_format(image) == CAIRO_FORMAT_ARGB32;
    const char form[] = {8, has_alpha ? COLOUR_RGBA : COLOUR_RGB, 0, 0, 0};
    g_autoptr(GString) header = g_string_new(NULL);
    append_number(header, (uint32_t)cairo_image_surface_get_width(image));
    append_number(header, (uint32_t)cairo_image_surface_get_height(image));
    g_string_append_len(header, form, sizeof form);

    cairo_surface_flush(image);
    g_string_append(out, "\x89PNG\r\n\x1A\n");
    append_chunk(out, "IHDR", header->str, header->len);
    if (!append_pixels(out, image, has_alpha ? 4 : 3))
        return false;
    append_chunk(out, "IEND", "", 0);
    return true;
}

void png_state_density(GString *file, int pixels_per_inch) {
    enum { AFTER_HEADER = 33, NAME_AT = 4, UNIT_METRE = 1 };
    static const double METRES_PER_INCH = 0.0254;
    if (file->len < AFTER_HEADER + NAME_AT ||
        g_str_has_prefix(file->str + AFTER_HEADER + NAME_AT, "pHYs"))
        return;
    const uint32_t per_metre = (uint32_t)lround(pixels_per_inch / METRES_PER_INCH);
    g_autoptr(GString) density = g_string_new(NULL);
    append_number(density, per_metre);
    append_number(density, per_metre);
    g_string_append_c(density, UNIT_METRE);
    g_autoptr(GString) chunk = g_string_new(NULL);
    append_chunk(chunk, "pHYs", density->str, density->len);
    g_string_insert_len(file, AFTER_HEADER, chunk->str, (gssize)chunk->len);
}
