/* Right-to-left keys in a sentence. Left alone, Hebrew or Arabic keys that follow each other would
 * be shown from right to left, which is the opposite of their order in the tree. */
#ifndef VIZ_KEY_ORDER_H
#define VIZ_KEY_ORDER_H

enum { LEFT_TO_RIGHT_MARK = 0x200E };

/* A copy of a printable text in which each such key stands between two invisible left-to-right
 * marks. It is only for showing. In a text that is itself written from right to left, only the
 * words in square brackets count as keys. */
char *keys_left_to_right(const char *text);

#endif
