// The statements of Dynare's language, each without its semicolon. Keywords are plain names here: the
// statement splitter has already chosen the rule by the first word.
grammar Dynare;

declaration : NAME ('(' option=NAME ('=' expression)? ')')? (symbol ','?)+ EOF ;
symbol      : NAME TEX? ('(' attributes ')')? ;
attributes  : attribute (',' attribute)* ;
attribute   : NAME ('=' STRING)? ;

nameList    : NAME (names+=NAME ','?)+ EOF ;
assignment  : NAME '=' expression EOF ;
local       : '#' NAME '=' expression EOF ;
equation    : ('[' attributes ']')? left=expression ('=' right=expression)? EOF ;
formula     : expression EOF ;
shockGroup  : (NAME | STRING) '=' (names+=NAME ','?)+ EOF ;
shockEntry  : NAME names+=NAME (',' names+=NAME)? ('=' expression)? EOF ;
shockSize   : NAME expression EOF ;
command     : NAME group? (names+=NAME ','?)* EOF ;
group       : '(' (group | ~('(' | ')'))* ')' ;

expression  : sum (relation=('<' | '>' | '<=' | '>=' | '==' | '!=') sum)? ;
sum         : product (signs+=('+' | '-') product)* ;
product     : factor (operators+=('*' | '/') factor)* ;
// As in Dynare, -a^b is -(a^b), and a^b^c needs brackets.
factor      : signs+=('+' | '-')* base=atom ('^' exponentSigns+=('+' | '-')* exponent=atom)? ;
// The second bracket is that of EXPECTATION(-1)(x).
atom        : NUMBER | NAME ('(' arguments+=expression (',' arguments+=expression)* ')' ('(' expected=expression ')')?)? | '(' inner=expression ')' ;

SEMICOLON    : ';' ;
OPEN         : '(' ;
CLOSE        : ')' ;
NAME         : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER       : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eEdD] [+-]? [0-9]+)? ;
STRING       : '\'' ~[']* '\'' ;
TEX          : '$' ~[$]* '$' ;
BLOCK_COMMENT: '/*' .*? '*/' -> skip ;
OPEN_COMMENT : '/*' ;
LINE_COMMENT : ('//' | '%') ~[\n]* -> skip ;
SPACE        : [ \t\n\f\u000B\u001A\u00A0\uFEFF]+ -> skip ;
OTHER        : . ;
