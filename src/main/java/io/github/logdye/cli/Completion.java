package io.github.logdye.cli;

import io.github.logdye.internal.terminal.Choices;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The script that completes the arguments in bash and zsh. */
final class Completion {
    private static final String SCRIPT = """
   # Completes the arguments of logdye. Load it with: source <(logdye completion)
   if [ -n "${ZSH_VERSION-}" ]; then
     typeset -f compdef >/dev/null || { autoload -U +X compinit && compinit; }
     autoload -U +X bashcompinit && bashcompinit
   fi
   _logdye() {
     local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words=
     # bash makes a word of the sign in --level=warn.
     if [ "$word" = = ]; then word=; elif [ "$previous" = = ]; then previous=${COMP_WORDS[COMP_CWORD-2]}; fi
     case $COMP_CWORD/${COMP_WORDS[1]}/$previous/$word in
       */--level/*) words='trace debug info warn error' ;;
       */--stack-traces/*) words='auto full compact' ;;
       */--theme/*) words='default dark light mono badges icons none' ;;
       */--color/*) words='auto always never 16 256 truecolor' ;;
       */--fit/*) words='auto always never' ;;
       */--mask/*) words=secrets ;;
   %s  esac
     COMPREPLY=($(compgen -W "$words" -- "$word"))
   }
   complete -F _logdye -o default logdye
   """;

    private Completion() {}

    static String script() {
        StringBuilder cases =
                new StringBuilder(caseFor("1/*", Stream.of(Subcommand.values()).map(Choices::spelling)));
        for (Subcommand subcommand : Subcommand.values()) {
            Stream<String> options =
                    Subcommand.optionsOf(subcommand).getOptions().stream().map(Subcommand::spelling);
            cases.append(caseFor("*/" + Choices.spelling(subcommand) + "/*/-*", options));
        }
        return SCRIPT.formatted(cases);
    }

    private static String caseFor(String pattern, Stream<String> words) {
        return "    " + pattern + ") words='" + words.collect(Collectors.joining(" ")) + "' ;;\n";
    }
}
