// The statements of Dynare's language, each without its semicolon. Keywords are plain names here: the
// statement splitter has already chosen the rule by the first word.
grammar Dynare;

declaration : NAME (symbol ','?)+ EOF ;
symbol      : NAME TEX? ('(' attributes ')')? ;
attributes  : attribute (',' attribute)* ;
attribute   : NAME ('=' STRING)? ;

nameList    : NAME (names+=NAME ','?)+ EOF ;
assignment  : NAME '=' expression EOF ;
local       : '#' NAME '=' expression EOF ;
equation    : ('[' attributes ']')? left=expression ('=' right=expression)? EOF ;
shockEntry  : NAME names+=NAME (',' names+=NAME)? ('=' expression)? EOF ;
shockSize   : NAME expression EOF ;
command     : NAME group? (names+=NAME ','?)* EOF ;
group       : '(' (group | ~('(' | ')'))* ')' ;

expression  : sum (relation=('<' | '>' | '<=' | '>=' | '==' | '!=') sum)? ;
sum         : product (signs+=('+' | '-') product)* ;
product     : factor (operators+=('*' | '/') factor)* ;
// As in Dynare, -a^b is -(a^b), and a^b^c needs brackets.
factor      : signs+=('+' | '-')* base=atom ('^' exponentSigns+=('+' | '-')* exponent=atom)? ;
atom        : NUMBER | NAME ('(' expression (',' expression)* ')')? | '(' expression ')' ;

SEMICOLON    : ';' ;
OPEN         : '(' ;
CLOSE        : ')' ;
NAME         : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER       : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eEdD] [+-]? [0-9]+)? ;
STRING       : '\'' ~['\n]* '\'' ;
TEX          : '$' ~[$\n]* '$' ;
MACRO        : '@#' ~[\n]* | '@{' ;
BLOCK_COMMENT: '/*' .*? '*/' -> skip ;
OPEN_COMMENT : '/*' ;
LINE_COMMENT : ('//' | '%') ~[\n]* -> skip ;
SPACE        : [ \t\n\f\u00A0\uFEFF]+ -> skip ;
OTHER        : . ;
