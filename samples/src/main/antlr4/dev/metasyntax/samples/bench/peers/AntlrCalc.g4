// The formulas of TreeBenchmark. A rule for each level spares ANTLR the predicates of left recursion.
grammar AntlrCalc;

@parser::header {
import dev.metasyntax.samples.bench.Calc;
}

whole returns [Calc tree] : e=sum EOF {$tree = $e.tree;} ;

sum returns [Calc tree]
  : l=product {$tree = $l.tree;}
    ( '+' r=product {$tree = new Calc.Sum($tree, "+", $r.tree);}
    | '-' r=product {$tree = new Calc.Sum($tree, "-", $r.tree);}
    )*
  ;

product returns [Calc tree]
  : l=factor {$tree = $l.tree;}
    ( '*' r=factor {$tree = new Calc.Product($tree, "*", $r.tree);}
    | '/' r=factor {$tree = new Calc.Product($tree, "/", $r.tree);}
    )*
  ;

factor returns [Calc tree]
  : '-' f=factor {$tree = new Calc.Minus($f.tree);}
  | ( n=DIGITS {$tree = new Calc.Num(Long.parseLong($n.getText()));}
    | n=LETTERS
      ( '(' a=arguments ')' {$tree = new Calc.Call($n.getText(), $a.trees);}
      | {$tree = new Calc.Name($n.getText());}
      )
    | '(' e=sum ')' {$tree = $e.tree;}
    )
    ('^' f=factor {$tree = new Calc.Power($tree, $f.tree);})?
  ;

arguments returns [List<Calc> trees = new ArrayList<>()]
  : (e=sum {$trees.add($e.tree);} (',' e=sum {$trees.add($e.tree);})*)?
  ;

DIGITS : [0-9]+ ;
LETTERS : [a-zA-Z]+ ;
SPACE : [ \t\r\n]+ -> skip ;
