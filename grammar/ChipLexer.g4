lexer grammar ChipLexer;

// These come from TokenPreparer, which knows the brackets around a token:
//   BLOCK_OPEN, BLOCK_CLOSE  the braces of a block, as opposed to those of a literal
//   END                      a semicolon, a line break that ends a statement, or the end of a block or file
//   COMMAND                  a name that starts a statement and is followed by a name, number or string
//   LENGTH                   the name `length`, where it follows an edge
tokens { BLOCK_OPEN, BLOCK_CLOSE, END, COMMAND, LENGTH }

GRAPH: 'graph';
VERTEX: 'vertex';
DIVISOR: 'divisor';
SCRIPT: 'script';
ORIENTATION: 'orientation';
ON: 'on';
AT: 'at';
IN: 'in';
FIRE: 'fire';
BORROW: 'borrow';
REDUCE: 'reduce';
LET: 'let';
FN: 'fn';
RETURN: 'return';
IF: 'if';
ELSE: 'else';
FOR: 'for';
WHILE: 'while';
BREAK: 'break';
CONTINUE: 'continue';
PARALLEL: 'parallel';
AND: 'and';
OR: 'or';
NOT: 'not';
TRUE: 'true';
FALSE: 'false';
PRINT: 'print';
ASSERT: 'assert';
USE: 'use';

// Signs pasted from a PDF mean what they look like.
EDGE: '--' | '\u2212\u2212';
ARROW: '->' | '\u2192';
MAPS_TO: '=>' | '\u21A6';
RANGE: '..';
EQUAL: '==';
UNEQUAL: '!=' | '\u2260';
AT_MOST: '<=' | '\u2264';
AT_LEAST: '>=' | '\u2265';
LESS: '<';
GREATER: '>';
TILDE: '~' | '\u223C';
ASSIGN: '=';
UPDATE: ([+\-*/%\u2212] | '//') '=';
PLUS: '+';
MINUS: '-' | '\u2212';
TIMES: [*\u00B7\u00D7\u2217\u22C5];
SLASH: '/';
FLOOR_SLASH: '//';
PERCENT: '%';
CARET: '^';
DOT: '.';
COMMA: ',';
COLON: ':';
SEMICOLON: ';';
LPAREN: '(';
RPAREN: ')';
LBRACKET: '[';
RBRACKET: ']';
LBRACE: '{';
RBRACE: '}';

RAW_STRING: 'r"' ~["\n]* '"';
STRING_OPEN: '"' -> pushMode(IN_STRING);
INT: Digits;
DECIMAL: Digits '.' Digits ([eE] [+\-]? Digits)?;
NAME: Letter (Letter | [0-9])* ['\u2032]*;

NEWLINE: '\n';
COMMENT: '#' ~'\n'* -> channel(HIDDEN);
SPACE: [ \t\r\f\u00A0\u2000-\u200B\u202F\u205F\u3000\uFEFF]+ -> skip;

// Habits from elsewhere, recognised so that the error can give the exact correction.
FOREIGN_OPERATOR: '**' | '&&' | '||' | '!' | '<>' | '===' | ':=' | '...' | [\u2013\u2014\u2019];
FOREIGN_STRING: '\'' ~['\n]* '\'' | [\u201C\u201D\u201E] ~["\u201C\u201D\n]* ["\u201C\u201D] | '\u2018' ~[\u2019\n]* '\u2019';
FOREIGN_PREFIX: 'f"' ~["\n]* '"';
JUXTAPOSED: Digits NAME;
UNKNOWN: .;

fragment Digits: [0-9]+;

// Everything beyond ASCII but spaces, punctuation and operators, so that no version of Unicode changes what a name is.
fragment Letter: [a-zA-Z_\u00AA\u00B5\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u2070-\u218F\u2C00-\u2FFF\u3005-\uFEFE\uFF00-\uFFFC];

mode IN_STRING;

STRING_CLOSE: '"' -> popMode;
HOLE_OPEN: '{' -> pushMode(DEFAULT_MODE);
ESCAPE: '\\' ~'\n'?;
STRING_TEXT: ~["{\\\n]+;
STRING_NEWLINE: '\n' -> type(NEWLINE);
