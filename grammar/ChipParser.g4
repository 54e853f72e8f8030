parser grammar ChipParser;

options { tokenVocab = ChipLexer; }

file: line* EOF;

block: BLOCK_OPEN line* BLOCK_CLOSE;

// Commas separate only in a graph block; the tree builder checks that.
line: statement? (END | COMMA);

statement
    : LET pattern (COLON type)? ASSIGN expr                                 # letStatement
    | GRAPH NAME (block | ASSIGN expr)                                      # graphStatement
    | kind = (DIVISOR | SCRIPT | ORIENTATION) NAME (ON sum)? ASSIGN expr    # valueStatement
    | FN NAME LPAREN (parameter (COMMA parameter)* COMMA?)? RPAREN (ARROW type)? block # functionStatement
    | VERTEX sum (COMMA sum)*                                               # vertexStatement
    | move = (FIRE | BORROW) sum (COMMA sum)* IN sum                        # moveStatement
    | REDUCE sum (AT sum)?                                                  # reduceStatement
    | FOR pattern IN expr block                                             # forStatement
    | WHILE expr block                                                      # whileStatement
    | jump = (BREAK | CONTINUE)                                             # jumpStatement
    | RETURN expr?                                                          # returnStatement
    | PRINT (expr (COMMA expr)*)?                                           # printStatement
    | ASSERT expr (COMMA expr)?                                             # assertStatement
    | USE expr                                                              # useStatement
    | COMMAND argument (COMMA argument)*                                    # commandStatement
    | expr (assign = (ASSIGN | UPDATE) expr | chain)?                       # expressionStatement
    ;

chain
    : (marks += (EDGE | ARROW) sum)+
        (COLON count = expr (LENGTH length = expr)? | LENGTH length = expr (COLON count = expr)?)?
    ;

parameter: NAME COLON type (ASSIGN expr)?;

pattern: NAME | LPAREN pattern (COMMA pattern)* RPAREN;

type
    : LBRACKET type (COLON type)? RBRACKET
    | LPAREN typeField (COMMA typeField)* RPAREN
    | name = (NAME | GRAPH | VERTEX | DIVISOR | SCRIPT | ORIENTATION)
    ;

typeField: (NAME COLON)? type;

// Tightest first. Comparisons do not chain; the tree builder checks that.
expr
    : sum                                                                   # sumExpr
    | expr op = RANGE expr                                                  # binaryExpr
    | expr op = ON expr                                                     # binaryExpr
    | expr NOT? op = (EQUAL | UNEQUAL | LESS | AT_MOST | GREATER | AT_LEAST | TILDE | IN) expr # binaryExpr
    | NOT expr                                                              # notExpr
    | expr op = AND expr                                                    # binaryExpr
    | expr op = OR expr                                                     # binaryExpr
    | expr MAPS_TO expr                                                     # lambdaExpr
    ;

sum
    : atom                                                                  # atomSum
    | sum LPAREN (argument (COMMA argument)* COMMA?)? RPAREN                # callSum
    | sum LBRACKET expr RBRACKET                                            # indexSum
    | sum DOT NAME                                                          # fieldSum
    | <assoc = right> sum op = CARET sum                                    # binarySum
    | MINUS sum                                                             # negatedSum
    | sum op = (TIMES | SLASH | FLOOR_SLASH | PERCENT) sum                  # binarySum
    | sum op = (PLUS | MINUS) sum                                           # binarySum
    ;

argument: (NAME COLON)? expr;

atom
    : token = (NAME | INT | DECIMAL | TRUE | FALSE | RAW_STRING)            # tokenAtom
    | STRING_OPEN stringPart* STRING_CLOSE                                  # stringAtom
    | LPAREN (argument (COMMA argument)* COMMA?)? RPAREN                    # parenthesesAtom
    | PARALLEL? LBRACKET (COLON | entries)? RBRACKET                        # listAtom
    | PARALLEL? LBRACE entries? RBRACE                                      # bracesAtom
    | GRAPH block                                                           # graphAtom
    | IF expr block (ELSE IF expr block)* (ELSE block)?                     # ifAtom
    ;

stringPart: STRING_TEXT | ESCAPE | HOLE_OPEN expr RBRACE;

entries: entry (forClause clause* | (COMMA entry)* COMMA?);

forClause: FOR pattern IN expr;

clause: forClause | IF expr;

entry: expr (COLON expr | (ARROW expr)+)?;
