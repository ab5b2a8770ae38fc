// The JSON of TreeBenchmark.
grammar AntlrJson;

@parser::header {
import dev.metasyntax.samples.bench.Json;
import dev.metasyntax.samples.bench.JsonTokens;
}

@parser::members {
private String text(Token token) {
  Interval body = Interval.of(token.getStartIndex() + 1, token.getStopIndex() - 1);
  return JsonTokens.text(token.getInputStream().getText(body));
}

private double number(String token) {
  return JsonTokens.number(token, 0, token.length());
}
}

whole returns [Json tree] : v=value EOF {$tree = $v.tree;} ;

value returns [Json tree]
  : t=STRING {$tree = new Json.Text(text($t));}
  | t=NUMBER {$tree = new Json.Num(number($t.getText()));}
  | 'true' {$tree = new Json.Bool(true);}
  | 'false' {$tree = new Json.Bool(false);}
  | 'null' {$tree = new Json.Null();}
  | '[' i=items ']' {$tree = new Json.Array($i.trees);}
  | '{' m=members '}' {$tree = new Json.Obj($m.trees);}
  ;

items returns [List<Json> trees = new ArrayList<>()]
  : (v=value {$trees.add($v.tree);} (',' v=value {$trees.add($v.tree);})*)?
  ;

members returns [List<Json.Member> trees = new ArrayList<>()]
  : ( k=STRING ':' v=value {$trees.add(new Json.Member(text($k), $v.tree));}
      (',' k=STRING ':' v=value {$trees.add(new Json.Member(text($k), $v.tree));})*
    )?
  ;

STRING : '"' (~["\\] | '\\' .)* '"' ;
NUMBER : '-'? [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
SPACE : [ \t\r\n]+ -> skip ;
