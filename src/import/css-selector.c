#include "import/css-selector.h"

#include <string.h>

#include "import/import-limits.h"

enum { ID_WEIGHT = 1 << 12, CLASS_WEIGHT = 1 << 6 };

typedef enum {
    TEST_TYPE,
    TEST_HAS,
    TEST_EQUALS,
    TEST_HOLDS_WORD,
    TEST_FIRST_CHILD,
    TEST_ROOT,
    TEST_PARENT,
    TEST_ANCESTOR
} TestKind;

typedef struct {
    TestKind kind;
    char *name;
    char *value;
} Test;

/* From left to right; they are tried from the right. */
struct Selector {
    int count;
    int specificity;
    Test tests[SELECTOR_MAX_TESTS];
};

void selector_free(Selector *selector)
{
    for (int i = 0; i < selector->count; i++) {
        g_free(selector->tests[i].name);
        g_free(selector->tests[i].value);
    }
    g_free(selector);
}

static bool is_name_byte(char c)
{
    return g_ascii_isalnum(c) || c == '-' || c == '_' || (guchar)c >= 0x80;
}

static char *take_name(const char **text)
{
    const char *start = *text;
    while (is_name_byte(**text))
        ++*text;
    return g_strndup(start, *text - start);
}

static bool read_attribute_test(const char **text, Test *test)
{
    *test = (Test){TEST_HAS, take_name(text), NULL};
    if (**text == '=' || g_str_has_prefix(*text, "~=")) {
        test->kind = **text == '=' ? TEST_EQUALS : TEST_HOLDS_WORD;
        *text += strspn(*text, "~=\"'");
        const size_t length = strcspn(*text, "\"']");
        test->value = g_strndup(*text, length);
        *text += length + strspn(*text + length, "\"'");
    }
    const bool closed = **text == ']';
    *text += closed;
    return closed;
}

static bool read_pseudo_class(const char **text, Test *test)
{
    test->name = take_name(text);
    test->kind = g_str_equal(test->name, "root") ? TEST_ROOT : TEST_FIRST_CHILD;
    return test->kind == TEST_ROOT || g_str_equal(test->name, "first-child");
}

static bool read_test(const char **text, Selector *selector)
{
    Test *test = &selector->tests[selector->count++];
    const size_t gap = strspn(*text, " \t\r\n>");
    if (gap > 0) {
        test->kind = memchr(*text, '>', gap) != NULL ? TEST_PARENT : TEST_ANCESTOR;
        *text += gap;
        return true;
    }
    if (is_name_byte(**text)) {
        *test = (Test){TEST_TYPE, take_name(text), NULL};
        selector->specificity++;
        return true;
    }
    const char mark = *(*text)++;
    selector->specificity += mark == '#' ? ID_WEIGHT : mark == '*' ? 0 : CLASS_WEIGHT;
    if (mark == '#' || mark == '.')
        *test = (Test){mark == '#' ? TEST_EQUALS : TEST_HOLDS_WORD,
                       g_strdup(mark == '#' ? "id" : "class"), take_name(text)};
    else if (mark == '[')
        return read_attribute_test(text, test);
    else if (mark == ':')
        return read_pseudo_class(text, test);
    return strchr("#.*", mark) != NULL;
}

Selector *selector_parse(const char *text)
{
    Selector *selector = g_new0(Selector, 1);
    bool valid = *text != '\0';
    while (valid && *text != '\0')
        valid = selector->count < SELECTOR_MAX_TESTS && read_test(&text, selector);
    if (!valid)
        g_clear_pointer(&selector, selector_free);
    return selector;
}

int selector_specificity(const Selector *selector)
{
    return selector->specificity;
}

/* An `href` may have a prefix, and so is not found by its name. */
static bool asks_for_word(const Test *test)
{
    return test->value != NULL && *test->value != '\0' &&
           strpbrk(test->value, SELECTOR_SPACE) == NULL && g_strcmp0(test->name, "href") != 0;
}

int selector_keys(const Selector *selector, SelectorKey *keys)
{
    int count = 0;
    bool of_ancestor = false;
    for (int i = selector->count - 1; i >= 0; i--) {
        const Test *test = &selector->tests[i];
        if (test->kind == TEST_PARENT || test->kind == TEST_ANCESTOR)
            of_ancestor = true;
        else if (test->kind == TEST_TYPE && test->name != NULL)
            keys[count++] = (SelectorKey){test->name, NULL, of_ancestor};
        else if (asks_for_word(test))
            keys[count++] = (SelectorKey){test->value, test->name, of_ancestor};
    }
    return count;
}

static bool holds_word(const char *list, const char *word)
{
    while (*list != '\0') {
        list += strspn(list, SELECTOR_SPACE);
        const size_t length = strcspn(list, SELECTOR_SPACE);
        if (length > 0 && strncmp(list, word, length) == 0 && word[length] == '\0')
            return true;
        list += length;
    }
    return false;
}

static bool passes(const Test *test, const xmlNode *node, gint64 *work)
{
    if (test->kind == TEST_TYPE)
        return test->name == NULL || g_str_equal(test->name, xml_svg_name(node));
    if (test->kind == TEST_ROOT)
        return node->parent->type != XML_ELEMENT_NODE;
    if (test->kind == TEST_FIRST_CHILD) {
        for (node = node->prev; node != NULL && node->type != XML_ELEMENT_NODE; node = node->prev)
            ++*work;
        return node == NULL;
    }
    const char *value = xml_attribute(node, test->name);
    if (value == NULL || test->kind == TEST_HAS)
        return value != NULL;
    *work += (gint64)strlen(value) / 8;
    return test->kind == TEST_EQUALS ? g_str_equal(value, test->value)
                                     : holds_word(value, test->value);
}

static bool matches_from(const Selector *selector, int index, const xmlNode *node, gint64 *work)
{
    for (; index >= 0; index--) {
        const Test *test = &selector->tests[index];
        if (++*work > IMPORT_MAX_MATCHES)
            return false;
        if (test->kind != TEST_PARENT && test->kind != TEST_ANCESTOR) {
            if (!passes(test, node, work))
                return false;
            continue;
        }
        for (node = node->parent; node != NULL && node->type == XML_ELEMENT_NODE;
             node = node->parent) {
            if (matches_from(selector, index - 1, node, work))
                return true;
            if (test->kind == TEST_PARENT)
                break;
        }
        return false;
    }
    return true;
}

bool selector_matches(const Selector *selector, const xmlNode *node, gint64 *work)
{
    return matches_from(selector, selector->count - 1, node, work);
}
