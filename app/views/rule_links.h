/* A rule's tag under a caption opens the drawer that has that rule. */
#ifndef APP_RULE_LINKS_H
#define APP_RULE_LINKS_H

#include "cards/rule_pills.h"
#include "views/view.h"

/* For tags that have been drawn, in the caption of that side. */
void add_rule_links(const sheet *on, const rule_pills *drawn, ts_side side);

#endif
