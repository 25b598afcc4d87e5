/** Texts that mean something to an HTML parser, or that HTML cannot hold. */
export const AWKWARD = [
  '',
  ' ',
  '<b>a</b> < >',
  '&amp; &lt &#13; &',
  '"a" \'b\' `c` \\',
  '</script><script>fail()</script>',
  '</style></title></textarea></pre></option></template><img>',
  '<!--<script>',
  '--><!----><!--0-->',
  ']]><![CDATA[',
  'a\rb\r\nc',
  '\r',
  '\nleading',
  '\n\n',
  'a\0b\u00001\0',
  'half \ud83d and \ude00 half',
  '😀\u2028\u00a0\ufeff',
  '$& $1 ${a}',
  'x value y selected z',
]

export const asHtmlHoldsIt = (text: string) => text.replace(/[\0\p{Surrogate}]/gu, '\ufffd')
