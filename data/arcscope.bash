# bash completion for arcscope
# shellcheck shell=bash

_arcscope_words() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -P "${3:-}" -W "$1" -- "$2")
}

# Completes the item after the last comma.
_arcscope_list() {
    local item=${2##*,}
    _arcscope_words "$1" "$item" "${2%"$item"}"
}

# Folders, and files whose ending matches the regular expression.
_arcscope_files() {
    local file
    compopt -o filenames 2>/dev/null
    while IFS= read -r file; do
        if [[ -d ${file/#\~\//$HOME/} || ${file,,} =~ \.($1)$ ]]; then
            COMPREPLY+=("$file")
        fi
    done < <(compgen -f -- "$2")
}

_arcscope_value() {
    local methods='osculating midpoint balanced equioscillating minimax scaled quartic best
        rational custom free zeros spline chords ahn-kim ahn-kim-shin kim-ahn kim-ahn-alternating'
    local pages='errors convergence handle parameter tolerance numbers weights'
    local panels='curve phi radial curvature slopes table valley length coefficients drift speed
        fits points cone outline arcs printed'
    local layers='error polygon labels casteljau bernstein osculating comb joins hull split formula'
    local items='error mean deviation standing handle rho contact joins order grid target centre
        radius roundness maker'
    local marks='P0 P1 P2 P3 P4 P5 P6 P7 P8 P9 polygon ends middle peaks zeros worst'
    local controls='method alpha segments degree ends handle rho zeros points weights radius start
        ratio rotation centre tolerance grid gain probe'
    case $1 in
    --method) _arcscope_words "$methods" "$2" ;;
    --degree) _arcscope_words '2 3 4 5 6 7 8 9' "$2" ;;
    --ends) _arcscope_words 'free position tangent curvature' "$2" ;;
    --fewest | --overlay | --circle) _arcscope_words 'yes no' "$2" ;;
    --layers) _arcscope_list "$layers none" "$2" ;;
    --angles) _arcscope_words 'parametric polar' "$2" ;;
    --axis) _arcscope_words 'down up' "$2" ;;
    --arc) _arcscope_words worst "$2" ;;
    --fit) _arcscope_words 'meant zone squares' "$2" ;;
    --kind) _arcscope_words 'auto circle ellipse' "$2" ;;
    --font) _arcscope_files 'ttf|otf|ttc|otc' "$2" ;;
    --drag) _arcscope_words 'mirrored alone' "$2" ;;
    --list) _arcscope_words 'family all' "$2" ;;
    --comb) _arcscope_words 'plain magnified' "$2" ;;
    --handle | --rho | --points | --rounding | --within | --gain | --zoom) _arcscope_words auto "$2" ;;
    --look) _arcscope_words 'fit worst' "$2" ;;
    --page) _arcscope_words "$pages" "$2" ;;
    --panel) _arcscope_list "$panels all page" "$2" ;;
    --readout) _arcscope_list "$items auto none" "$2" ;;
    --controls) _arcscope_list "$controls all none" "$2" ;;
    --spotlight) _arcscope_list "$marks $items $panels none" "$2" ;;
    --motion) _arcscope_words 'none level' "$2" ;;
    --compare) _arcscope_list "$methods none" "$2" ;;
    --span) _arcscope_words 'arc segment' "$2" ;;
    --scale) _arcscope_words 'linear log' "$2" ;;
    --lock) _arcscope_words off "$2" ;;
    --probe | --grid | --path | --run | --target | --solution) _arcscope_words none "$2" ;;
    --format) _arcscope_words 'svg postscript tikz cairo csv data spliced' "$2" ;;
    --figure) _arcscope_words "$panels all page $pages" "$2" ;;
    --style) _arcscope_words 'print light dark' "$2" ;;
    --output) _arcscope_files 'svg|pdf|png|mp4|webm|gif|html?' "$2" ;;
    esac
}

_arcscope_options() {
    local options='--scene --method --alpha --segments --degree --ends --handle --radius --start
        --ratio --tolerance --fewest --layers --comb --gain --zoom --look --page --panel --compare
        --span --scale --lock --probe --rho --zeros --points --weights --drag --list --turn
        --rotation --centre --angles --grid --path --axis --arc --run --fit --kind --within
        --rounding --overlay --font --glyph --target --readout --circle --controls --spotlight
        --motion --solution --at --solved'
    case $1 in
    methods) options=--json ;;
    inspect) options='--json --font --glyph --path --fit --kind --within --rounding --tolerance' ;;
    report) options+=' --json --samples' ;;
    table) options+=' --json' ;;
    path) options+=' --format --samples' ;;
    export)
        options+=' --output --figure --size --style --no-caption'
        options+=' --seconds --fps --frames --loop --handout --course'
        ;;
    *) options+=' --present --dialogs' ;;
    esac
    _arcscope_words "$options --help --version" "$2"
}

_arcscope() {
    local current=${COMP_WORDS[COMP_CWORD]} command='' pending='' word
    COMPREPLY=()
    # Bash splits --name=value into three words.
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ $pending ]]; then
            [[ $word == = ]] || pending=
            continue
        fi
        case $word in
        --json | --present | --dialogs | --no-caption | --loop | --handout | --course | --solved) ;;
        --help | --version | -h | --) ;;
        --*) pending=$word ;;
        *) command=${command:-$word} ;;
        esac
    done

    if [[ $pending ]]; then
        _arcscope_value "$pending" "${current#=}"
    elif [[ $current == -* ]]; then
        _arcscope_options "$command" "$current"
    elif [[ $command != methods ]]; then
        [[ $command ]] || _arcscope_words 'methods report table path export inspect' "$current"
        _arcscope_files 'arcscope|svgz?|ttf|otf|ttc|otc' "$current"
    fi
}

complete -F _arcscope arcscope
