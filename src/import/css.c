#include "import/css.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/css-values.h"
#include "text/text.h"

enum { RANK_INLINE = 1 << 20, RANK_IMPORTANT = 1 << 21 };

/* For each property, the declaration that has won so far. */
typedef struct {
    const char *values[PROPERTY_COUNT];
    gint64 ranks[PROPERTY_COUNT];
} Cascade;

/* All the rules that have one selector. */
typedef struct {
    Selector *selector;
    Cascade cascade;
} Rule;

static void offer(Cascade *cascade, Property property, const char *value, gint64 rank)
{
    if (value != NULL && rank >= cascade->ranks[property]) {
        cascade->values[property] = value;
        cascade->ranks[property] = rank;
    }
}

/* Of two that are as specific, the later in `order` wins. */
static void offer_all(Cascade *cascade, const Declarations *declarations, int specificity,
                      int order)
{
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const gint64 rank = specificity + (declarations->important[property] ? RANK_IMPORTANT : 0);
        offer(cascade, property, declarations->values[property], rank << 32 | order);
    }
}

static void blank_comments(char *text)
{
    for (char *start = strstr(text, "/*"); start != NULL; start = strstr(start, "/*")) {
        const char *end = strstr(start + 2, "*/");
        memset(start, ' ', end != NULL ? (size_t)(end + 2 - start) : strlen(start));
    }
}

static void note_skipped_rule(const Sheet *sheet, const char *head)
{
    sketch_note(sheet->sketch, _("Skipped: the style rule for “%s”"), text_excerpt(head).text);
}

static void rule_free(void *data)
{
    Rule *rule = data;
    selector_free(rule->selector);
    g_free(rule);
}

/* NULL if the selector is not understood. */
static Rule *rule_for(Sheet *sheet, const char *text)
{
    Rule *rule = g_hash_table_lookup(sheet->rules, text);
    Selector *selector = rule == NULL ? selector_parse(text) : NULL;
    if (selector != NULL) {
        rule = g_new0(Rule, 1);
        rule->selector = selector;
        g_hash_table_insert(sheet->rules, g_string_chunk_insert(sheet->texts, text), rule);
        rule_index_add(sheet->index, selector, rule);
    }
    return rule;
}

static void add_rule(Sheet *sheet, const char *selectors, char *body)
{
    const Declarations declarations = declarations_read(body, sheet->texts, sheet->sketch);
    g_auto(GStrv) list = g_strsplit(declarations.any ? selectors : "", ",", -1);
    sheet->rule_count++;
    for (char **item = list; *item != NULL; item++) {
        Rule *rule = rule_for(sheet, g_strstrip(*item));
        if (rule != NULL)
            offer_all(&rule->cascade, &declarations, selector_specificity(rule->selector),
                      sheet->rule_count);
        else
            note_skipped_rule(sheet, *item);
    }
}

/* A custom property may stand in a transform. */
static void add_keyframes(Sheet *sheet, char *name, char *body)
{
    char *rest = NULL;
    for (char *item = strtok_r(body, "{};", &rest); item != NULL;
         item = strtok_r(NULL, "{};", &rest)) {
        item[strcspn(item, ":")] = '\0';
        if (property_moves(property_named(g_strstrip(item))) ||
            g_str_equal(item, "offset-distance") || g_str_has_prefix(item, "--")) {
            g_strstrip(g_strdelimit(name, "\"'", ' '));
            g_hash_table_add(sheet->movers, g_string_chunk_insert(sheet->texts, name));
            return;
        }
    }
}

/* `body` is NULL for one that has no block. */
static void add_at_rule(Sheet *sheet, char *head, char *body)
{
    static const char *const with_rules[] = {"@import", "@media",     "@supports",
                                             "@layer",  "@container", "@scope"};
    Scanner scanner = {.at = head};
    if (body != NULL &&
        (css_keyword(&scanner, "@keyframes") || css_keyword(&scanner, "@-webkit-keyframes"))) {
        add_keyframes(sheet, (char *)scanner.at, body);
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(with_rules); i++)
        if (css_keyword(&scanner, with_rules[i]))
            note_skipped_rule(sheet, head);
}

static void add_rules(Sheet *sheet, char *text)
{
    blank_comments(text);
    while (*text != '\0') {
        text += strspn(text, SELECTOR_SPACE);
        char *open = (char *)css_find(text, *text == '@' ? "{;" : "{");
        char *body = *open == '{' ? open + 1 : NULL;
        char *end = body != NULL ? (char *)css_find(body, "}") : open;
        char *next = end + (*end != '\0');
        *open = *end = '\0';
        if (*text == '@')
            add_at_rule(sheet, g_strchomp(text), body);
        else if (body != NULL)
            add_rule(sheet, text, body);
        text = next;
    }
}

static void add_style_element(Sheet *sheet, const xmlNode *node)
{
    const char *type = xml_attribute(node, "type");
    const char *media = xml_attribute(node, "media");
    if (type != NULL && *type != '\0' && !g_str_equal(type, "text/css"))
        return;
    if (media != NULL && *media != '\0' && !css_is_keyword(media, "all") &&
        !css_is_keyword(media, "screen")) {
        g_autofree char *head = g_strconcat("@media ", media, NULL);
        note_skipped_rule(sheet, head);
        return;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    for (const xmlNode *part = node->children; part != NULL; part = part->next)
        if (part->type == XML_TEXT_NODE && part->content != NULL)
            g_string_append(text, (const char *)part->content);
    add_rules(sheet, text->str);
}

static bool links_to_sheet(const xmlNode *node)
{
    return node->type == XML_PI_NODE
               ? g_str_equal(node->name, "xml-stylesheet")
               : node->type == XML_ELEMENT_NODE && g_str_equal(node->name, "link") &&
                     css_is_keyword(xml_attribute(node, "rel"), "stylesheet");
}

Sheet sheet_of(xmlNode *root, Sketch *sketch)
{
    Sheet sheet = {.rules = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, rule_free),
                   .index = rule_index_new(),
                   .movers = g_hash_table_new(g_str_hash, g_str_equal),
                   .texts = g_string_chunk_new(256),
                   .sketch = sketch};
    bool linked = false;
    for (const xmlNode *node = root->prev; node != NULL; node = node->prev)
        linked = linked || links_to_sheet(node);
    for (xmlNode *node = root; node != NULL; node = xml_next(node)) {
        linked = linked || links_to_sheet(node);
        if (g_str_equal(xml_svg_name(node), "style"))
            add_style_element(&sheet, node);
    }
    if (linked)
        sketch_note(sketch, "%s", _("Skipped: style sheets in other files"));
    return sheet;
}

void sheet_clear(Sheet *sheet)
{
    rule_index_free(sheet->index);
    g_hash_table_unref(sheet->rules);
    g_hash_table_unref(sheet->movers);
    g_string_chunk_free(sheet->texts);
}

typedef struct {
    Sheet *sheet;
    const xmlNode *node;
    Cascade cascade;
} Match;

static void try_rule(void *candidate, void *data)
{
    const Rule *rule = candidate;
    Match *match = data;
    if (selector_matches(rule->selector, match->node, &match->sheet->work))
        for (Property property = 0; property < PROPERTY_COUNT; property++)
            offer(&match->cascade, property, rule->cascade.values[property],
                  rule->cascade.ranks[property]);
}

static Cascade cascade_of(Sheet *sheet, const xmlNode *node)
{
    Match match = {.sheet = sheet, .node = node};
    rule_index_visit(sheet->index, node, try_rule, &match, &sheet->work);
    g_autofree char *own = g_strdup(xml_attribute(node, "style"));
    if (own != NULL) {
        blank_comments(own);
        const Declarations declarations = declarations_read(own, sheet->texts, sheet->sketch);
        offer_all(&match.cascade, &declarations, RANK_INLINE, 0);
    }
    return match.cascade;
}

Style sheet_style(Sheet *sheet, const xmlNode *node, const Style *outer)
{
    const Cascade cascade = cascade_of(sheet, node);
    Style style = {0};
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const char *value = cascade.values[property];
        if (value == NULL || css_is_keyword(value, "revert-layer")) {
            style.from_attribute[property] = property <= PROPERTY_TRANSFORM;
            if (style.from_attribute[property])
                style.values[property] = xml_attribute(node, property_name(property));
            continue;
        }
        /* The walk itself hands down the properties before the origin. */
        if (property >= PROPERTY_TRANSFORM_ORIGIN && css_is_keyword(value, "inherit")) {
            value = outer->values[property];
            style.from_attribute[property] = outer->from_attribute[property];
        } else if (property_is_reset(value)) {
            value = property >= PROPERTY_X ? "auto" : NULL;
        }
        style.values[property] = value;
        /* One rule's value is read anew for each element. */
        sheet->work += value != NULL ? (gint64)strlen(value) / 4 : 0;
    }
    return style;
}

bool sheet_animates(const Sheet *sheet, const Style *style)
{
    const char *value = style->values[PROPERTY_ANIMATION];
    if (value == NULL || g_hash_table_size(sheet->movers) == 0)
        return false;
    bool moves = css_has_variable(value);
    g_auto(GStrv) words = g_strsplit_set(value, SELECTOR_SPACE ",\"'", -1);
    for (char **word = words; *word != NULL && !moves; word++)
        moves = g_hash_table_contains(sheet->movers, *word);
    return moves;
}
