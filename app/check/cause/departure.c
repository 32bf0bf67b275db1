#include "check/cause/departure.h"

typedef bool (*node_test)(const draft *node, const draft *model);

static bool is_same(const draft *node, const draft *model) {
    return node->digest == model->digest;
}

static bool is_inner_with_keys_of(const draft *node, const draft *model) {
    return !node->leaf && draft_has_same_keys(node, model);
}

static bool is_parent_of(const draft *node, const draft *model) {
    for (int i = 0; i < child_count(node); i++)
        if (is_same(child_of(node, i), model))
            return true;
    return false;
}

static const draft *find_node(const draft *tree, node_test test, const draft *model) {
    const draft *found = test(tree, model) ? tree : NULL;
    for (int i = 0; !found && i < child_count(tree); i++)
        found = find_node(child_of(tree, i), test, model);
    return found;
}

/* Whether nothing is wrong within the node's children, wherever they belong. */
static bool has_sound_children(const draft *node, const deed *repair) {
    const draft *const sources[] = {repair->parent, repair->left, repair->right};
    for (int i = 0; i < child_count(node); i++) {
        bool known = key_count(child_of(node, i)) == 0;
        for (size_t j = 0; !known && j < G_N_ELEMENTS(sources); j++)
            known = sources[j] && is_parent_of(sources[j], child_of(node, i));
        if (!known)
            return false;
    }
    return true;
}

static bool has_right_keys_only(const draft *printed, const draft *made, const deed *repair) {
    if (!made)
        return true;
    const draft *twin = find_node(printed, is_inner_with_keys_of, made);
    return twin && has_sound_children(twin, repair);
}

/* The repair's own nodes are right. */
static const char *fault_of_parent(const draft *printed, const deed *repair) {
    const draft *parent = find_node(printed, is_parent_of, repair->left);
    if (!parent || is_same(parent, repair->parent) || !has_sound_children(parent, repair) ||
        (repair->right && !is_parent_of(parent, repair->right)))
        return NULL;
    if (draft_has_same_keys(parent, repair->parent))
        return "the parent had the correct keys, but the wrong children";
    return key_count(parent) == key_count(repair->parent)
               ? "the keys below were correct, but those of the parent were not"
               : NULL;
}

/* The parent is right, and so are all its children but one, which the repair has made. */
static const char *fault_of_one_node(const draft *printed, const deed *repair) {
    const draft *parent = find_node(printed, is_inner_with_keys_of, repair->parent);
    if (!parent || child_count(parent) != child_count(repair->parent))
        return NULL;
    const draft *wrong = NULL;
    for (int i = 0; i < child_count(parent); i++) {
        const draft *its = child_of(parent, i), *model = child_of(repair->parent, i);
        if (is_same(its, model))
            continue;
        if (wrong || (model != repair->left && model != repair->right) ||
            draft_has_same_keys(its, model) || !has_sound_children(its, repair))
            return NULL;
        wrong = model;
    }
    if (!wrong)
        return NULL;
    if (!repair->right)
        return "the parent was correct, but the merged node had the wrong keys";
    return wrong == repair->right
               ? "the left node was correct, but the right one had the wrong keys"
               : "the right node was correct, but the left one had the wrong keys";
}

static const char *fault_in(const draft *printed, const deed *repair, bool is_alone,
                            int *evidence) {
    const bool left = find_node(printed, is_same, repair->left);
    const bool right = repair->right && find_node(printed, is_same, repair->right);
    *evidence += left + right;
    if (left && (right || !repair->right))
        return is_alone ? fault_of_parent(printed, repair) : NULL;
    if (!repair->leaf && has_right_keys_only(printed, repair->left, repair) &&
        has_right_keys_only(printed, repair->right, repair)) {
        ++*evidence;
        return "the keys were in the correct nodes, but the children were not";
    }
    return is_alone ? fault_of_one_node(printed, repair) : NULL;
}

/* Whether no other step has changed the repair's parent, or could be blamed for it. */
static bool has_parent_to_itself(const attempt *right, const deed *repair) {
    for (guint i = 0; i < right->deeds->len; i++) {
        const deed *other = &g_array_index(right->deeds, deed, i);
        if (other->type == DEED_TAKE_PREDECESSOR || other->type == DEED_TAKE_SUCCESSOR ||
            (other != repair && other->parent && !other->leaf &&
             (repair->leaf || other->left == repair->parent || other->right == repair->parent ||
              find_node(other->left, is_same, repair->left))))
            return false;
    }
    return true;
}

char *find_departure(const attempt *right, const draft *printed, int *evidence) {
    char *words = NULL;
    int faults = 0;
    *evidence = 0;
    for (guint i = 0; i < right->deeds->len; i++) {
        const deed *repair = &g_array_index(right->deeds, deed, i);
        const char *fault = repair->parent ? fault_in(printed, repair,
                                                      has_parent_to_itself(right, repair), evidence)
                                           : NULL;
        if (fault && faults++ == 0)
            words = g_strconcat(deed_as_past(repair), ", ", fault, NULL);
    }
    if (faults > 1)
        g_clear_pointer(&words, g_free);
    return words;
}
