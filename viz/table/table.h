/* A small table that a paragraph shows in place of the tree. It is written a row a line, headings
 * first, with "|" between the cells. */
#ifndef VIZ_TABLE_H
#define VIZ_TABLE_H

#include <glib.h>
#include <stdbool.h>

enum { MOST_TABLE_COLUMNS = 6, MOST_TABLE_ROWS = 12 };

typedef struct {
    const char *rows; /* NULL: there is no table */
    bool bars;        /* each number past the first column gets one, all to one scale */
} table_source;

/* The cells of one row, without the spaces around them. */
GStrv table_cells(const char *row);

/* All rows so, in an array that frees them. */
GPtrArray *table_cells_by_row(const char *rows);

/* Whether the cell is a number such as 4, 2.77, 101,241 or 68%, and if so its value. */
bool table_cell_value(const char *cell, double *value);

/* "Keys: 100; Levels: 2", a line for each row after the headings. It can be read aloud. */
char *table_in_words(const char *rows);

#endif
