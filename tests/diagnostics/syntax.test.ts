import fs from 'node:fs'
import path from 'node:path'
import { expectError } from '../support/diagnostics'
import { compileError } from '../support/inline'
import { repository } from '../support/project'

test.each([
  ['<div>\n  ‸<p>text\n</div>', '`<p>` is never closed. Add `</p>`'],
  ['let a = 1\n‸<div>\n  <p>{a}</p>\n', 'Add `</div>`'],
  ['‸<div>\n  <p />\n\n$style: `p { color: red }`', 'Add `</div>`'],
  ['<div>\n  ‸<div>\n    text\n</div>', 'Add `</div>`'],
  ['‸<>\n  <p />', 'Add `</>`'],
  ['<ul>{rows.map(row => ‸<li>{row})}</ul>', 'Add `</li>`'],
  ['const A = () => {\n  return ‸<p>text\n}', 'Add `</p>`'],
  ['<form>\n  ‸<input name="a">\n</form>', 'End the tag with `/>`'],
  ['‸<img src="a.png" alt="">', 'End the tag with `/>`'],
  ['<p>\n  text‸</b>', '`<p>` of line 1. Write `</p>`'],
  ['<p />\n‸</div>', 'closes nothing'],
  ['‸<p title="a"\n<p />', '`<p` has no end'],
  ['<p>‸{name</p>', 'Add `}`'],
  ['<p>a</p>‸<p>b</p>', '`<>…</>`'],
  ['const both = (\n  <p />\n  ‸<p />\n)', '`<>…</>`'],
  ['‸Hello <b>you</b>', 'outside a tag'],
  ['<p>a ‸< b</p>', '&lt;'],
  ['‸<!-- note -->\n<p />', '{/* … */}'],
  ['<div>\n  ‸<!-- note -->\n</div>', '{/* … */}'],
  ['‸<!DOCTYPE html>\n<p />', 'doctype'],
  ['let open = true\n‸{#if open}\n  <p />\n{/if}', '{open && <p />}'],
  ['<ul>‸{#each rows as row}<li />{/each}</ul>', '.map('],
  ['<p>‸{#await load()}…{/await}</p>', '<await'],
  ['<p>‸{@html markup}</p>', 'innerHTML'],
  ['<p ‸{@attach tooltip} />', 'ref='],
  ['<p>‸{if (open) { <b /> }}</p>', '&&'],
  ['<p>‸{for (const row of rows) <b />}</p>', '.map('],
  ['<p>‸{{ user.name }}</p>', 'one pair of braces'],
  ['<p ‸@click="save" />', 'onClick'],
  ['<p ‸(click)="save()" />', 'onClick'],
  ['<form ‸on:submit|preventDefault={save} />', 'e.preventDefault()'],
  ['<input ‸v-model.trim="text" />', 'onChange'],
  ['<p ‸:title="name" />', 'name={value}'],
  ['<template ‸#header />', 'slot="name"'],
  ['<p ‸{title} />', 'title={title}'],
  ['<td colspan=‸2 />', 'colspan={value}'],
  ["<p style=‸{color: 'red'} />", 'style={{ … }}'],
  ['const a = { b: 1‸; }', 'Unexpected `;`; expected `,`.'],
  ['function f() {‸', 'The file ends too early'],
  ['<p>{a +‸}</p>\n<!-- a later fault -->', 'Unexpected `}`'],
])('%j says %j', (source, words) => {
  expect(expectError('syntax-error', source).message).toContain(words)
})

describe('right code is not blamed for a later fault', () => {
  const isBlamed = (source: string) => {
    const text = `${source}\n;let z = )`
    return compileError(text).start !== text.length - 1
  }

  test.each([
    "const a = '<p>', b = \"<!--\", c = `<div>${'{#if'}`",
    '// <p>\n/* <!-- </b> */',
    'const a = /<p>[/]{#if /.test(b), c = d / e / f',
    'const a = b < c, d = e <f, g = h<<i, j = k() <l, m = n++ <o',
    'const a = (b) <c',
    'const a = <T,>(b: T) => b, c = d<E>(), f: G<H<I>> = []',
    'type A = <T>(b: T) => T\ninterface B { <T>(c: T): void; d: <T extends U>() => void }',
    'type A = new <T>(b: T) => T',
    "<List<Item<() => void>> a='>' b={c > d} /* e */ f=<p /> {...g}>it's > {'<'}</List>",
    '<p>{/if/.test(a)}{/if /.test(a)}{{ a }.a}{/* <b> */}</p>',
    'if (a) <p />; else <b />\nfunction f() { return <p>{`${<b />}`}</p> }',
    '<style>{`p { top: 0 }`}</style>\n<script src="a.js"></script>',
    '<pre>\n$: a label in text\n</pre>',
  ])('%j', (source) => expect(isBlamed(source)).toBe(false))

  test('any component of the examples and the language tests', () => {
    const folders = ['examples', 'tests/language'].map((name) => path.join(repository, name))
    const filesIn = (folder: string): string[] =>
      fs
        .readdirSync(folder, { withFileTypes: true })
        .filter(({ name }) => name !== 'node_modules')
        .flatMap((entry) =>
          (entry.isDirectory() ? filesIn : Array.of)(path.join(folder, entry.name)),
        )
    const files = folders.flatMap(filesIn).filter((file) => file.endsWith('.alef'))
    expect(files.length).toBeGreaterThan(100)
    expect(files.filter((file) => isBlamed(fs.readFileSync(file, 'utf8')))).toEqual([])
  })
})
