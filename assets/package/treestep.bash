# Bash completion for treestep. It asks the program for its commands, options, lessons, books and
# experiments.

# Prints the names in the first column of what the program lists.
_treestep_names() {
    "$program" "$@" 2>/dev/null | sed -nE 's/^([a-z0-9][^ ]*)  .*/\1/p'
}

_treestep_commands() {
    "$program" --help | sed -nE 's/^  ([a-z]+)  .*/\1/p'
}

# Prints the options of the command on the line, each with the name of its value if it takes one.
_treestep_options() {
    "$program" "${command[@]:-view}" --help 2>/dev/null |
        sed -nE 's/^  ((-[a-z]), )?(--[a-z-]+)( [A-Z.]+)? .*/\3\4\n\2\4/p' | grep '^-'
}

_treestep_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$word")
}

# _treestep_files [PATTERN]
_treestep_files() {
    compopt -o filenames 2>/dev/null
    _treestep_offer -o plusdirs -f -X "!${1:-*}"
}

# _treestep_value OPTION NAME-OF-ITS-VALUE
_treestep_value() {
    case $1 in
    --index) _treestep_offer -W 'btree bplus prefix prefix-full cdl 2-3 2-3-4' ;;
    --format) _treestep_offer -W "text $([[ ${command[*]} == check ]] || echo brackets) json" ;;
    --each) _treestep_offer -W 'step op snapshot' ;;
    --theme) _treestep_offer -W 'light dark print' ;;
    --engine) _treestep_offer -W 'treestep graphviz' ;;
    --encoding) _treestep_offer -W 'UTF-8 Windows-1250 Windows-1251 Windows-1252 GBK' ;;
    --step) _treestep_offer -W 'end' ;;
    --paper) _treestep_offer -W 'a4 letter' ;;
    --need) _treestep_offer -W 'split compensation merge root-growth root-shrink' ;;
    --sheets) [[ $2 != NAME ]] || _treestep_files '*.lesson' ;;
    --book)
        _treestep_offer -W "$(_treestep_names books)"
        _treestep_files '*.book'
        ;;
    *) [[ $2 != FILE && $2 != FOLDER && $2 != NAME ]] || _treestep_files ;;
    esac
}

_treestep_argument() {
    ((COMP_CWORD > 1)) || _treestep_offer -W "$(_treestep_commands)"
    if [[ ${command[*]} == lab ]]; then
        _treestep_offer -W "$(_treestep_names lab)"
    elif [[ ${command[*]} == check ]] && ((COMP_CWORD > 1)); then
        [[ -z $word ]] || _treestep_offer -c
        _treestep_files
    elif [[ ${command[*]} == grade ]] && ((COMP_CWORD > 2)); then
        _treestep_files
    elif _treestep_options | grep -q '^--line' && [[ ${command[*]} != worksheet ]]; then
        _treestep_offer -W "$(_treestep_names lessons)"
        _treestep_files '*.lesson'
    fi
}

_treestep() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 command=() value
    COMPREPLY=()
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    if ((COMP_CWORD > 1)) && _treestep_commands | grep -qxF -- "${COMP_WORDS[1]}"; then
        command=("${COMP_WORDS[1]}")
    fi
    if [[ ${command[*]} == lab && ${COMP_WORDS[2]} != -* ]] && ((COMP_CWORD > 2)); then
        command+=("${COMP_WORDS[2]}")
    fi
    value=$(_treestep_options | awk -v option="$previous" '$1 == option { print $2 }')
    if [[ $value ]]; then
        _treestep_value "$previous" "$value"
    elif [[ $word == -* ]]; then
        _treestep_offer -W "$(_treestep_options | cut -d' ' -f1) --help --version"
    else
        _treestep_argument
    fi
}

complete -F _treestep treestep
