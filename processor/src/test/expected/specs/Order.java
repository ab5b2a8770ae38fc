package shop;

import dev.metasyntax.TypedAs;

@TypedAs("id:string&!blank; items:array; items[].qty:integer&ge(1)&le(99)=1; note:string|undefined")
interface Order {}
