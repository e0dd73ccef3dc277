#include "import/css.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/css-selector.h"
#include "text/text.h"

static const char *const names[PROPERTY_COUNT] = {
    "display", "visibility", "transform", "transform-origin", "font-size", "clip-path", "mask"};

/* A later declaration wins over one of the same rank. */
enum { RANK_INLINE = 1 << 20, RANK_IMPORTANT = 1 << 21 };

typedef struct {
    Style style;
    bool important[PROPERTY_COUNT];
    bool any;
} Declarations;

typedef struct {
    Selector *selector;
    Declarations declarations;
} Rule;

static void blank_comments(char *text)
{
    for (char *start = strstr(text, "/*"); start != NULL; start = strstr(start, "/*")) {
        const char *end = strstr(start + 2, "*/");
        memset(start, ' ', end != NULL ? (size_t)(end + 2 - start) : strlen(start));
    }
}

static Declarations read_declarations(Sheet *sheet, const char *text)
{
    Declarations declarations = {0};
    g_autofree char *copy = g_strdup(text);
    blank_comments(copy);
    for (char *item = copy, *next; item != NULL; item = next) {
        next = strchr(item, ';');
        if (next != NULL)
            *next++ = '\0';
        char *value = strchr(item, ':');
        if (value == NULL)
            continue;
        *value++ = '\0';
        char *mark = strchr(value, '!');
        if (mark != NULL)
            *mark = '\0';
        g_strstrip(item);
        for (Property property = 0; property < PROPERTY_COUNT; property++) {
            if (g_ascii_strcasecmp(item, names[property]) != 0 ||
                (declarations.important[property] && mark == NULL))
                continue;
            declarations.style.values[property] =
                g_string_chunk_insert_const(sheet->texts, g_strstrip(value));
            declarations.important[property] = mark != NULL;
            declarations.any = true;
        }
    }
    return declarations;
}

static void add_rule(Sheet *sheet, const char *selectors, const char *body, Sketch *sketch)
{
    const Declarations declarations = read_declarations(sheet, body);
    g_auto(GStrv) list = g_strsplit(declarations.any ? selectors : "", ",", -1);
    for (char **item = list; *item != NULL; item++) {
        const Rule rule = {selector_parse(g_strstrip(*item)), declarations};
        if (rule.selector != NULL)
            g_array_append_val(sheet->rules, rule);
        else
            sketch_note(sketch, _("Skipped: the style rule for “%s”"), text_excerpt(*item).text);
    }
}

/* The brace that closes a block, or the end of the text. */
static char *end_of_block(char *text)
{
    for (int depth = 1; *text != '\0'; text++) {
        depth += (*text == '{') - (*text == '}');
        if (depth == 0)
            break;
    }
    return text;
}

static void add_rules(Sheet *sheet, char *text, Sketch *sketch)
{
    blank_comments(text);
    while (*text != '\0') {
        text += strspn(text, " \t\r\n");
        char *open = text + strcspn(text, *text == '@' ? "{;" : "{");
        char *end = *open == '{' ? end_of_block(open + 1) : open;
        char *next = end + (*end != '\0');
        const bool block = *open == '{';
        *open = *end = '\0';
        if (g_str_has_prefix(text, "@import") || g_str_has_prefix(text, "@media"))
            sketch_note(sketch, _("Skipped: the style rule for “%s”"),
                        text_excerpt(g_strstrip(text)).text);
        else if (block && *text != '@')
            add_rule(sheet, text, open + 1, sketch);
        text = next;
    }
}

Sheet sheet_of(xmlNode *root, Sketch *sketch)
{
    Sheet sheet = {g_array_new(FALSE, FALSE, sizeof(Rule)), g_string_chunk_new(256), 0};
    for (xmlNode *node = root; node != NULL; node = xml_next(node)) {
        if (!g_str_equal(xml_svg_name(node), "style"))
            continue;
        const char *type = xml_attribute(node, "type");
        g_autoptr(GString) text = g_string_new(NULL);
        for (const xmlNode *part = node->children; part != NULL; part = part->next)
            if (part->type == XML_TEXT_NODE && part->content != NULL)
                g_string_append(text, (const char *)part->content);
        if (type == NULL || *type == '\0' || g_str_equal(type, "text/css"))
            add_rules(&sheet, text->str, sketch);
    }
    return sheet;
}

void sheet_clear(Sheet *sheet)
{
    for (guint i = 0; i < sheet->rules->len; i++)
        selector_free(g_array_index(sheet->rules, Rule, i).selector);
    g_array_unref(sheet->rules);
    g_string_chunk_free(sheet->texts);
}

static void apply(Style *style, int *ranks, const Declarations *declarations, int specificity)
{
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const int rank = specificity + (declarations->important[property] ? RANK_IMPORTANT : 0);
        if (declarations->style.values[property] != NULL && rank >= ranks[property]) {
            style->values[property] = declarations->style.values[property];
            ranks[property] = rank;
        }
    }
}

Style sheet_style(Sheet *sheet, const xmlNode *node)
{
    Style style;
    int ranks[PROPERTY_COUNT] = {0};
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        style.values[property] = xml_attribute(node, names[property]);
    for (guint i = 0; i < sheet->rules->len; i++) {
        const Rule *rule = &g_array_index(sheet->rules, Rule, i);
        if (selector_matches(rule->selector, node, &sheet->work))
            apply(&style, ranks, &rule->declarations, selector_specificity(rule->selector));
    }
    const char *own = xml_attribute(node, "style");
    if (own != NULL) {
        const Declarations declarations = read_declarations(sheet, own);
        apply(&style, ranks, &declarations, RANK_INLINE);
    }
    return style;
}
