#include "text/shorthand.h"

#include <stdbool.h>
#include <string.h>

/* No name starts another, so each is complete with its last letter. */
static const char *const names[][2] = {
    {"\\alpha", "α"},   {"\\beta", "β"},        {"\\gamma", "γ"},       {"\\delta", "δ"},
    {"\\epsilon", "ε"}, {"\\zeta", "ζ"},        {"\\eta", "η"},         {"\\theta", "θ"},
    {"\\kappa", "κ"},   {"\\lambda", "λ"},      {"\\mu", "μ"},          {"\\nu", "ν"},
    {"\\xi", "ξ"},      {"\\pi", "π"},          {"\\rho", "ρ"},         {"\\sigma", "σ"},
    {"\\tau", "τ"},     {"\\phi", "φ"},         {"\\chi", "χ"},         {"\\psi", "ψ"},
    {"\\omega", "ω"},   {"\\varphi", "φ"},      {"\\varepsilon", "ε"},  {"\\Gamma", "Γ"},
    {"\\Delta", "Δ"},   {"\\Theta", "Θ"},       {"\\Lambda", "Λ"},      {"\\Sigma", "Σ"},
    {"\\Pi", "Π"},      {"\\Phi", "Φ"},         {"\\Omega", "Ω"},       {"\\times", "×"},
    {"\\cdot", "·"},    {"\\div", "÷"},         {"\\pm", "±"},          {"\\mp", "∓"},
    {"\\leq", "≤"},     {"\\geq", "≥"},         {"\\neq", "≠"},         {"\\approx", "≈"},
    {"\\equiv", "≡"},   {"\\propto", "∝"},      {"\\infty", "∞"},       {"\\sqrt", "√"},
    {"\\sum", "∑"},     {"\\prod", "∏"},        {"\\int", "∫"},         {"\\partial", "∂"},
    {"\\prime", "′"},   {"\\perp", "⊥"},        {"\\angle", "∠"},       {"\\deg", "°"},
    {"\\to", "→"},      {"\\rightarrow", "→"},  {"\\Rightarrow", "⇒"},  {"\\dots", "…"},
    {"\\ldots", "…"},   {"\\sin", "sin"},       {"\\cos", "cos"},       {"\\tan", "tan"},
    {"\\cot", "cot"},   {"\\arcsin", "arcsin"}, {"\\arccos", "arccos"}, {"\\arctan", "arctan"},
    {"\\exp", "exp"},   {"\\log", "log"},       {"\\ln", "ln"},         {"\\lim", "lim"},
    {"\\max", "max"},   {"\\min", "min"}};

static const struct {
    char mark;
    const char *plain;
    const char *raised; /* the first eleven, a minus and the digits, go on with further digits */
} scripts[] = {{'^', "-0123456789+=()dijkmnptx", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁼⁽⁾ᵈⁱʲᵏᵐⁿᵖᵗˣ"},
               {'_', "-0123456789+=()ijkmnptx", "₋₀₁₂₃₄₅₆₇₈₉₊₌₍₎ᵢⱼₖₘₙₚₜₓ"}};

/* Text has no bar to put over what is under a root. */
static Expansion bracket_root(const char *open, const char *last)
{
    Expansion expansion = {0};
    if (last - open + 1 < (long)sizeof expansion.text && strchr(open, '}') == last) {
        g_snprintf(expansion.text, sizeof expansion.text, "(%.*s)", (int)(last - open - 1),
                   open + 1);
        expansion.length = (int)g_utf8_strlen(open, -1);
    }
    return expansion;
}

/* As in ^{n-i}, if all of it can be raised or lowered. */
static Expansion expand_group(const char *typed, const char *last)
{
    const char *open = strrchr(typed, '{');
    if (open != NULL && open > typed && g_utf8_get_char(g_utf8_prev_char(open)) == U'√')
        return bracket_root(open, last);
    for (size_t i = 0; i < G_N_ELEMENTS(scripts) && open != NULL && open > typed; i++) {
        const long count = last - open - 1;
        if (open[-1] != scripts[i].mark || count < 1 || count > EXPANSION_MAX_GROUP ||
            (long)strspn(open + 1, scripts[i].plain) != count)
            continue;
        Expansion expansion = {.length = (int)(count + strlen("^{}"))};
        for (const char *at = open + 1; at < last; at++)
            g_utf8_strncpy(expansion.text + strlen(expansion.text),
                           g_utf8_offset_to_pointer(
                               scripts[i].raised, strchr(scripts[i].plain, *at) - scripts[i].plain),
                           1);
        return expansion;
    }
    return (Expansion){0};
}

static Expansion expand_script(const char *typed, const char *last)
{
    const gunichar before = g_utf8_get_char(g_utf8_prev_char(last));
    Expansion expansion = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        const char *place = strchr(scripts[i].plain, *last);
        const char *earlier = g_utf8_strchr(scripts[i].raised, -1, before);
        const bool goes_on = g_ascii_isdigit(*last) && earlier != NULL &&
                             g_utf8_pointer_to_offset(scripts[i].raised, earlier) <= 10;
        /* A letter after an underscore is a subscript only on a name of one letter, as in P_i. */
        const bool in_word = g_ascii_isalpha(*last) && last - typed > 2 &&
                             g_ascii_isalpha(last[-2]) && g_ascii_isalpha(last[-3]);
        if (place == NULL || strchr("=()", *last) != NULL || in_word ||
            (last[-1] != scripts[i].mark && !goes_on))
            continue;
        expansion.length = goes_on ? 1 : 2;
        g_utf8_strncpy(expansion.text,
                       g_utf8_offset_to_pointer(scripts[i].raised, place - scripts[i].plain), 1);
    }
    return expansion;
}

Expansion shorthand_expand(const char *typed)
{
    Expansion expansion = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_str_has_suffix(typed, names[i][0])) {
            expansion.length = (int)strlen(names[i][0]);
            g_strlcpy(expansion.text, names[i][1], sizeof expansion.text);
            return expansion;
        }
    }
    if (g_utf8_strlen(typed, -1) < 2)
        return expansion;
    const char *last = g_utf8_prev_char(typed + strlen(typed));
    return *last == '}' ? expand_group(typed, last) : expand_script(typed, last);
}
