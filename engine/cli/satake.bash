# Bash completion for satake. The flags come from the program's own --help.
_satake() {
  local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} choices=
  case $COMP_CWORD:$command:${COMP_WORDS[COMP_CWORD - 1]}:$word in
  1:*) choices='solve formula hecke lift trace verify codegen plot --help --version' ;;
  *:*:*:-*) choices=$("${COMP_WORDS[0]}" "$command" --help 2>/dev/null | grep -E '^ +-' |
    cut -c1-32 | grep -oE -- '--[a-z-]+') ;;
  2:formula:*) choices='system palindromic reduced krieg krieg-inverse spherical constants standard
    spinor hecke-series' ;;
  2:lift:*) choices='eisenstein klingen saito-kurokawa ikeda miyawaki parameters' ;;
  *:solve:--format:*) choices='text jsonl csv latex gp' ;;
  *:verify:--format:*) choices='text json' ;;
  *:--format:*) choices='text latex json c gp sage magma mathematica' ;;
  *:--in:*) choices='eigenvalues constants' ;;
  *:--basis:*) choices='generators cosets orbits' ;;
  *:--index-order:*) choices='standard reversed' ;;
  *:--arithmetic:*) choices='double gmp' ;;
  *:--certificate:*) choices='singular' ;;
  *:--kind:*) choices='auto plane histogram' ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _satake satake
