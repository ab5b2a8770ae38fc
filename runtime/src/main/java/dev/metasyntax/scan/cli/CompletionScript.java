package dev.metasyntax.scan.cli;

import java.util.List;

/**
 * The completion scripts of a {@code Cli}. Each unquotes the typed words without evaluating them,
 * passes them to the program after {@link Program#COMPLETE}, and offers what it answers.
 */
final class CompletionScript {
  static final List<String> SHELLS = List.of("bash", "zsh", "fish", "nu", "powershell");

  /**
   * Bash splits COMP_WORDS at {@code =} and {@code :} and leaves the quotes in, so the script reads
   * the line itself. Readline replaces only $2, the end of the last word, and inserts a reply as it
   * stands: {@code kept} counts the characters ahead of $2, and {@code open} is the quote open
   * there.
   */
  private static final String BASH =
      """
      @FUNCTION@() {
        local line=${COMP_LINE:0:COMP_POINT} words=() word= begun= quote= open= kept=0
        local depth=0 redirect= i c next escapes="^[$]'(([^'\\\\]|[\\\\].)*)'"
        for ((i = 0; ; i++)); do
          ((i <= ${#line} - ${#2})) && kept=${#word} open=$quote
          ((i < ${#line})) || break
          c=${line:i:1} next=${line:i+1:1}
          case $quote$c in
            \\'\\' | '""') quote= ;;
            \\' | \\") quote=$c begun=1 ;;
            \\\\) word+=$next begun=1 i=$((i + 1)) ;;
            \\"\\\\) case $next in [\\$\\`\\"\\\\]) word+=$next i=$((i + 1)) ;; *) word+=$c ;; esac ;;
            \\$)
              if [[ ${line:i} =~ $escapes ]]; then
                i=$((i + ${#BASH_REMATCH} - 1))
                printf -v c -- "${BASH_REMATCH[1]//[%]/%%}"
              fi
              word+=$c begun=1 ;;
            \\() word+=$c begun=1 depth=$((depth + 1)) ;;
            \\)) word+=$c begun=1 depth=$((depth - 1)) ;;
            [[:space:]\\<\\>])
              if ((depth > 0)); then word+=$c; continue; fi
              [[ $c == [\\<\\>] && $word == [0-9] ]] && begun=
              [[ $begun && ! $redirect ]] && words+=("$word")
              [[ $begun ]] && redirect=
              [[ $c == [\\<\\>] ]] && redirect=1
              word= begun= ;;
            *) word+=$c begun=1 ;;
          esac
        done
        local program=${words[0]} mode=files found=() item text lead= home=
        [[ $program == '~/'* ]] && program=$HOME${program:1}
        if [[ ! $redirect ]]; then
          {
            read -r mode
            while IFS= read -r item; do found+=("${item%%$'\\t'*}"); done
          } < <("$program" @COMPLETE@ "${words[@]:1}" "$word" 2>/dev/null </dev/null)
        fi
        if [[ $mode == files ]]; then
          [[ $word == --*=* ]] && lead=${word%%=*}=
          text=${word:${#lead}}
          [[ $text == '~/'* && ! $lead$open ]] && home=1 lead='~/' text=${text:2}
          while IFS= read -r -d '' item; do found+=("$lead$item"); done < <(
            set +f; shopt -u failglob; shopt -s nullglob
            [[ ! $home ]] || cd ~ >/dev/null || exit
            for item in "$text"*; do
              [[ -d $item ]] && item+=/
              printf '%s\\0' "$item"
            done)
        fi
        COMPREPLY=()
        for item in ${found[@]+"${found[@]}"}; do
          [[ $item == *[/=] ]] && compopt -o nospace 2>/dev/null
          if [[ $COMP_TYPE == 63 ]]; then # only listed, never inserted
            text=${item%/}
            [[ $mode == files && $text == */* ]] && item=${text##*/}${item:${#text}}
            COMPREPLY+=("$item")
            continue
          fi
          item=${item:kept} text=
          if [[ $open ]]; then
            for ((i = 0; i < ${#item}; i++)); do
              c=${item:i:1}
              case $open$c in
                \\'\\' | '"!') text+=$open\\\\$c$open ;;
                \\"[\\$\\`\\"\\\\]) text+=\\\\$c ;;
                *) text+=$c ;;
              esac
            done
            # Readline takes a quote at either end of a reply for the word's own.
            [[ $text == "$open"* ]] && text=$open$text
            [[ $text == *"$open" ]] && text+=$open
          elif [[ $home && $item == '~/'* ]]; then
            printf -v text '~%q' "${item:1}"
          elif [[ $item ]]; then
            printf -v text %q "$item"
          fi
          COMPREPLY+=("$text")
        done
      }
      complete -F @FUNCTION@ '@NAME@'
      """;

  /** Zsh's own _files expands substitutions in a directory's name, so it never gets to see one. */
  private static final String ZSH =
      """
      #compdef @NAME@
      @FUNCTION@() {
        local program=${(Q)words[1]} word=$PREFIX line result=1
        local -a answer found open
        [[ $program == '~/'* ]] && program=$HOME${program:1}
        word=$compstate[quote]$word${compstate[quote]#\\$}
        answer=("${(@f)$("$program" @COMPLETE@ "${(@Q)words[2,CURRENT-1]}" "${(Q)word}" \\
          2>/dev/null </dev/null)}")
        for line in "${(@)answer[2,-1]}"; do
          line=${${line//\\\\/\\\\\\\\}//:/\\\\:}
          if [[ ${line%%$'\\t'*} == *[/=] ]]; then
            open+=("${${line%$'\\t'}/$'\\t'/:}")
          else
            found+=("${${line%$'\\t'}/$'\\t'/:}")
          fi
        done
        _describe argument found -- open -S '' && result=0
        if [[ $answer[1] == files && ${${:-$PREFIX$SUFFIX}//\\\\?/} != *[\\$\\`]* ]]; then
          compset -P '--[^=]#='
          _files && result=0
        fi
        return result
      }
      if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
        @FUNCTION@ "$@"
      else
        compdef @FUNCTION@ '@NAME@'
      fi
      """;

  /** Two rules need the answer, in an order that fish does not promise, so the last one is kept. */
  private static final String FISH =
      """
      function @FUNCTION@
        set -l line (commandline -pc | string collect)
        test "$line" = "$@FUNCTION@_line"; and set -q @FUNCTION@_answer[1]; and return
        set -g @FUNCTION@_line $line
        set -g @FUNCTION@_answer
        set -l words (commandline -opc)
        set -l word (commandline -ct | string unescape | string collect)
        string match -q '~/*' -- $words[1]; and set words[1] ~/(string sub -s 3 -- $words[1])
        type -q -- $words[1]; or return 0
        set -g @FUNCTION@_answer ($words[1] @COMPLETE@ $words[2..-1] "$word" 2>/dev/null </dev/null)
      end
      complete -c '@NAME@' -e
      complete -c '@NAME@' -f -n '@FUNCTION@; test "$@FUNCTION@_answer[1]" != files'
      complete -c '@NAME@' -a '(@FUNCTION@; string join -- \\n $@FUNCTION@_answer[2..-1])'
      """;

  /**
   * Nushell has one completer for all programs, so the one that was there keeps the others. Up to
   * 0.115 a completer gets the list of words. Since 0.116 it gets the inputs that its parameters
   * name, so the earlier one's are looked up in its source.
   */
  private static final String NUSHELL =
      """
      $env.config.completions.external.enable = true
      $env.config.completions.external.completer = do {
        let earlier = $env.config.completions.external.completer
        let answer = {|spans, inputs|
          let program = $spans.0 | str trim --left --char '^'
          if ($program | path basename) == '@NAME@' {
            let program = if $program starts-with '~/' { $program | path expand -n } else { $program }
            try {
              '' | ^$program @COMPLETE@ ...($spans | skip 1) | complete | get stdout
              | lines | skip 1 | split column "\\t" value description
            } catch { [] }
          } else if $earlier != null {
            let names = try {
              view source $earlier | parse -r '^\\{\\s*\\|(?<list>[^|]*)' | get 0.list
              | parse -r '(?:^|[,\\s])(?<name>token|place|buffer|spans)\\b' | get name
            } catch { [] }
            let given = $names | each {|name| if $name in $inputs { $inputs | get $name } else { $spans } }
            do $earlier ...(if ($given | is-empty) { [$spans] } else { $given })
          }
        }
        if (version).major == 0 and (version).minor < 116 {
          {|spans| do $answer $spans {} }
        } else {
          {|token, place, buffer| do $answer $place.command {token: $token, place: $place, buffer: $buffer} }
        }
      }
      """;

  /**
   * A string's Value is its text without the quotes, and with {@code $(...)} still unevaluated. An
   * empty answer keeps PowerShell from offering files of its own accord.
   */
  private static final String POWERSHELL =
      """
      Register-ArgumentCompleter -Native -CommandName '@NAME@' -ScriptBlock {
        param($word, $command, $cursor)
        $utf8 = [Text.Encoding]::UTF8
        $typed = @($command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursor })
        $words = @($typed | ForEach-Object {
          if ($_.PSObject.Properties['StringConstantType']) { $_.Value } else { $_.Extent.Text }
        })
        if ($typed[-1].Extent.EndOffset -lt $cursor) { $words += '' }
        $coded = @($words | Select-Object -Skip 1 | ForEach-Object {
          'x' + [BitConverter]::ToString($utf8.GetBytes($_))
        })
        $found = @(try {
          $reply = & $words[0] @COMPLETE@ @coded 2>$null
          $utf8.GetString([Convert]::FromBase64String($reply)).Split("`n") | Select-Object -Skip 1 |
            Where-Object { $_ } | ForEach-Object {
              $text, $about = $_.Split("`t")
              $kind = if ($text -match "/'?$") { 'ProviderContainer' } else { 'ParameterValue' }
              if (-not $about) { $about = $text }
              [Management.Automation.CompletionResult]::new($text, $text, $kind, $about)
            }
        } catch {})
        if ($found) { $found } else { '' }
      }
      """;

  private CompletionScript() {}

  /** Returns whether a name is text in every shell, even in zsh's unquoted {@code #compdef}. */
  static boolean accepts(String program) {
    for (int i = 0; i < program.length(); i++) {
      char c = program.charAt(i);
      if (!Character.isLetterOrDigit(c) && (i == 0 ? "_" : "_.+-").indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the script for one of the shells and a name that it {@link #accepts}. */
  static String of(String shell, String program) {
    StringBuilder function = new StringBuilder("_metasyntax_");
    for (int i = 0; i < program.length(); i++) {
      char c = program.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        function.append(c);
      } else {
        function.append('_').append((int) c).append('_');
      }
    }
    String script =
        switch (shell) {
          case "bash" -> BASH;
          case "zsh" -> ZSH;
          case "fish" -> FISH;
          case "nu" -> NUSHELL.replace("@COMPLETE@", Quoting.NUSHELL);
          default -> POWERSHELL.replace("@COMPLETE@", Quoting.POWERSHELL);
        };
    return script
        .replace("@COMPLETE@", Program.COMPLETE)
        .replace("@FUNCTION@", function)
        .replace("@NAME@", program);
  }
}
