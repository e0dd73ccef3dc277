#include "import/xml.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

#include "files/encoding.h"
#include "import/gzip.h"
#include "import/import-limits.h"
#include "text/error.h"
#include "text/phrase.h"
#include "text/text.h"

enum { MAX_ENTITY_DEPTH = 20 };

typedef struct {
    Sketch *sketch;
    gint64 expanded; /* bytes that entities have added, counted generously */
    int depth;
    Phrase fault;
    bool past_limit;
} Parse;

static Parse *parse_of(void *context)
{
    return ((xmlParserCtxt *)context)->_private;
}

static void stop(void *context, Phrase reason)
{
    Parse *parse = parse_of(context);
    if (!parse->past_limit)
        parse->fault = reason;
    parse->past_limit = true;
    xmlStopParser(context);
}

/* An entity that stands for another file is declared empty. */
static void declare_entity(void *context, const xmlChar *name, int type,
                           const xmlChar *public_id G_GNUC_UNUSED,
                           const xmlChar *system_id G_GNUC_UNUSED, xmlChar *content)
{
    xmlChar nothing[] = "";
    const bool parameter =
        type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;
    const bool internal =
        type == XML_INTERNAL_GENERAL_ENTITY || type == XML_INTERNAL_PARAMETER_ENTITY;
    if (!internal)
        sketch_note(parse_of(context)->sketch,
                    _("Skipped: the entity “%s”, which is in another file"),
                    text_excerpt((const char *)name).text);
    xmlSAX2EntityDecl(context, name,
                      parameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY, NULL,
                      NULL, internal ? content : nothing);
}

/* Adds up what an entity expands to, and gives up as soon as that is too much. */
static bool charge(xmlParserCtxt *context, const xmlEntity *entity, int depth)
{
    Parse *parse = parse_of(context);
    if (entity == NULL || entity->content == NULL)
        return true;
    parse->expanded += entity->length + 16;
    if (parse->expanded > IMPORT_MAX_BYTES || depth > MAX_ENTITY_DEPTH)
        return false;
    for (const char *c = strchr((const char *)entity->content, '&'); c != NULL;
         c = strchr(c + 1, '&')) {
        g_autofree char *name = g_strndup(c + 1, strcspn(c + 1, ";&"));
        if (!charge(context, xmlGetDocEntity(context->myDoc, (const xmlChar *)name), depth + 1))
            return false;
    }
    return true;
}

static xmlEntity *if_affordable(void *context, xmlEntity *entity)
{
    if (charge(context, entity, 0))
        return entity;
    stop(context, phrase(_("its entities expand to more than %d MiB, or nest more than %d deep"),
                         IMPORT_MAX_MEBIBYTES, MAX_ENTITY_DEPTH));
    return NULL;
}

static xmlEntity *get_entity(void *context, const xmlChar *name)
{
    return if_affordable(context, xmlGetDocEntity(((xmlParserCtxt *)context)->myDoc, name));
}

static xmlEntity *get_parameter_entity(void *context, const xmlChar *name)
{
    return if_affordable(context, xmlSAX2GetParameterEntity(context, name));
}

static void start_element(void *context, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                          int attribute_count, int defaulted, const xmlChar **attributes)
{
    /* libxml2 takes time in the square of their count. */
    enum { MAX_ATTRIBUTES = 1000 };
    if (++parse_of(context)->depth > IMPORT_MAX_DEPTH)
        stop(context, phrase(_("its elements nest more than %d deep"), IMPORT_MAX_DEPTH));
    else if (attribute_count > MAX_ATTRIBUTES)
        stop(context, phrase(_("an element has more than %d attributes"), MAX_ATTRIBUTES));
    else
        xmlSAX2StartElementNs(context, name, prefix, uri, namespace_count, namespaces,
                              attribute_count, defaulted, attributes);
}

static void end_element(void *context, const xmlChar *name, const xmlChar *prefix,
                        const xmlChar *uri)
{
    parse_of(context)->depth--;
    xmlSAX2EndElementNs(context, name, prefix, uri);
}

/* From 2.12 on, libxml2 passes the error as const. */
#if LIBXML_VERSION >= 21200
typedef const xmlError ReportedError;
#else
typedef xmlError ReportedError;
#endif

static void note_error(void *data, ReportedError *error)
{
    Parse *parse = data;
    if (error->level != XML_ERR_FATAL || parse->fault.text[0] != '\0' || error->message == NULL)
        return;
    g_autofree char *message = g_strndup(error->message, strcspn(error->message, "\n"));
    /* Translators: the last placeholder is the reason, in English. */
    parse->fault = phrase(_("it is not well-formed XML at line %d: %s"), error->line,
                          text_excerpt(message).text);
}

/* libxml2 must be set up once, before any thread uses it, and it takes the thread that does so for
 * the main one. A constructor runs before main() in every program that links this file. */
__attribute__((constructor)) static void initialise_libxml(void)
{
    xmlInitParser();
}

static xmlDoc *parse_bytes(const char *text, size_t size, const char *encoding, Parse *parse)
{
    xmlParserCtxt *context = xmlNewParserCtxt();
    context->_private = parse;
    context->sax->entityDecl = declare_entity;
    context->sax->getEntity = get_entity;
    context->sax->getParameterEntity = get_parameter_entity;
    context->sax->resolveEntity = NULL;
    context->sax->externalSubset = NULL;
    context->sax->startElementNs = start_element;
    context->sax->endElementNs = end_element;
    xmlSetStructuredErrorFunc(parse, note_error);

    /* The limits here stand in for libxml2's own, which refuse a long path. */
    const int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_NOCDATA | XML_PARSE_HUGE |
                        XML_PARSE_BIG_LINES | (encoding != NULL ? XML_PARSE_IGNORE_ENC : 0);
    xmlDoc *document = xmlCtxtReadMemory(context, text, (int)size, NULL, encoding, options);
    xmlSetStructuredErrorFunc(NULL, NULL);
    xmlFreeParserCtxt(context);
    if (parse->past_limit)
        g_clear_pointer(&document, xmlFreeDoc);
    return document;
}

/* A file that does not parse as it says it is encoded gets a second try as what it seems to be. */
static xmlDoc *read_unpacked(GBytes *bytes, Sketch *sketch, GError **error)
{
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    Parse first = {.sketch = sketch};
    xmlDoc *document = size > 0 ? parse_bytes(data, size, NULL, &first) : NULL;
    if (document != NULL)
        return document;

    g_auto(Guesses) guesses = {0};
    g_autofree char *decoded = first.past_limit ? NULL : encoding_decode(bytes, &guesses);
    Parse second = {.sketch = sketch};
    if (decoded != NULL) {
        const char *start = text_trim(decoded);
        document = *start == '<' ? parse_bytes(start, strlen(start), "UTF-8", &second) : NULL;
        if (*start != '<')
            second.fault = phrase("%s", *start == '\0' ? _("it is empty") : _("it is not SVG"));
    }
    if (document == NULL)
        (void)refuse_input(error, "%s",
                           first.past_limit  ? first.fault.text
                           : decoded != NULL ? second.fault.text
                                             : _("it is not SVG"));
    return document;
}

xmlDoc *xml_read(GBytes *bytes, Sketch *sketch, GError **error)
{
    g_autoptr(GBytes) text = gzip_unpack(bytes, error);
    return text != NULL ? read_unpacked(text, sketch, error) : NULL;
}

/* A prefix that was never declared stays a part of the name. */
static const char *without_prefix(const xmlChar *name)
{
    const char *colon = strchr((const char *)name, ':');
    return colon != NULL ? colon + 1 : (const char *)name;
}

const char *xml_svg_name(const xmlNode *node)
{
    if (node->type != XML_ELEMENT_NODE)
        return "";
    if (node->ns != NULL && node->ns->href != NULL)
        return xmlStrEqual(node->ns->href, (const xmlChar *)"http://www.w3.org/2000/svg")
                   ? (const char *)node->name
                   : "";
    return g_str_has_prefix((const char *)node->name, "svg:") ? without_prefix(node->name)
                                                              : (const char *)node->name;
}

const char *xml_attribute(const xmlNode *node, const char *name)
{
    const char *prefixed = NULL;
    for (const xmlAttr *attribute = node->properties; attribute != NULL;
         attribute = attribute->next) {
        if (strcmp(without_prefix(attribute->name), name) != 0)
            continue;
        const xmlNode *text = attribute->children;
        const char *value =
            text != NULL && text->content != NULL ? (const char *)text->content : "";
        if (attribute->ns == NULL && strcmp((const char *)attribute->name, name) == 0)
            return value;
        prefixed = value;
    }
    return strcmp(name, "href") == 0 ? prefixed : NULL;
}

xmlNode *xml_next(xmlNode *node)
{
    xmlNode *next = xmlFirstElementChild(node);
    for (; next == NULL && node != NULL && node->type == XML_ELEMENT_NODE; node = node->parent)
        next = xmlNextElementSibling(node);
    return next;
}
