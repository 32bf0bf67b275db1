/* The search for the likeliest `set` lines that make a scene pass.
 *
 * It starts with no lines. A candidate that fails has a child for each other value of each rule
 * that had a say in the failure, and children are tried in order of their cost. */
#ifndef APP_WHICH_SEARCH_H
#define APP_WHICH_SEARCH_H

#include "which/trial.h"

/* How far the node size departs from the lesson's. A stage is tried only if those before fail. */
typedef enum { OWN_SIZE, OTHER_MAX_KEYS, IN_BYTES, STAGE_COUNT } stage;

typedef enum {
    THOROUGH,
    QUICK,
    ALL_RIVALS, /* the first stage alone, for all that are about as likely; it leaves real runs to
                 * the caller
                 */
    LONG_SCENE, /* the first stage alone, with a limit for scenes of thousands of operations */
} effort;

typedef struct {
    bool fits;      /* `best` passes the whole scene, and a real run has confirmed that */
    bool possible;  /* some rules are free of conflict; else nothing below is set */
    candidate best; /* the lines of least cost that pass the first `passed` moves */
    stage best_stage;
    guint passed;

    /* Of the rules that get as far and allow the tree expected there, with sizes no stranger than
     * those of `best`: the ones that come nearest to it, and their tree. Else that is NULL. */
    candidate nearest;
    ts_index *nearest_tree;

    /* Of candidate, if it fits: `best`, and others that fit on the bare core and cost little more.
     */
    GArray *rivals;

    bool cut_short[STAGE_COUNT]; /* the stage was given up for its length */
    bool rare_cut_short;         /* so were the less likely uses of the rarest rules */
} finding;

typedef struct search search;

/* The scene must outlive it. */
search *search_new(const example *scene, effort how);
void search_free(search *self);

/* Tries one more candidate. False once it has ended. */
bool search_step(search *self);
const finding *search_finding(const search *self);

/* All of that at once. */
finding search_rules(const example *scene, effort how);
void finding_clear(finding *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(finding, finding_clear)

#endif
