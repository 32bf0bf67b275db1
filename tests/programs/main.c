/* Reads operations, and prints the tree after each. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"

static void print(const node *n) {
    const char *gap = "";
    putchar('[');
    for (int i = 0; i <= n->count; i++) {
        if (!n->leaf && n->children[i]) {
            fputs(gap, stdout);
            print(n->children[i]);
            gap = " ";
        }
        if (i < n->count) {
            printf("%s%ld", gap, n->keys[i]);
            gap = " ";
        }
    }
    putchar(']');
}

static node *grown(node *root) {
    if (!must_split(root) || (has(OVERFLOW_STOPS) && !root->leaf))
        return root;
    node *above = new_node(false);
    above->children[0] = root;
    split(above, 0);
    return above;
}

static node *after_insert(node *root, long key) {
    if (has(TOP_DOWN))
        root = grown(root);
    insert(root, key);
    return has(TOP_DOWN) ? root : grown(root);
}

static node *after_delete(node *root, long key) {
    erase(root, key);
    if (root->count > 0 || root->leaf || has(NO_ROOT_SHRINK))
        return root;
    node *child = root->children[0];
    free(root);
    return child;
}

int main(int argc, char **argv) {
    const long wanted = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
    bool usable = wanted >= 3 && wanted <= MOST_ORDER;
    for (int i = 2; i < argc; i++)
        usable &= take_habit(argv[i]);
    if (!usable) {
        fprintf(stderr, "Usage: %s ORDER [HABIT]...\n", argv[0]);
        return 2;
    }
    order = (int)wanted;
    node *root = new_node(true);
    bool emptied = false;
    for (char line[64]; fgets(line, sizeof line, stdin);) {
        const long key = strtol(line + strcspn(line, " "), NULL, 10);
        const bool had_keys = root->count > 0;
        if (line[0] == 'd')
            root = after_delete(root, key);
        else if (!emptied || !has(AFTER_EMPTY))
            root = after_insert(root, key);
        emptied |= had_keys && root->count == 0;
        if (has(CHATTY))
            printf("Done: %s", line);
        print(root);
        putchar('\n');
    }
    free_tree(root);
    return 0;
}
