/** What the new files look like. */
import { convertFolder } from './converting'

const ORIGINAL = `// Copyright the authors
import React, { useEffect, useState } from "react";
import "./Like.css";
import { send } from "./api"; // talks to the server

export interface LikeProps {
  /** Of the post. */
  id: number;
  start?: number;
  onLike?(total: number): void;
  children: React.ReactNode;
}

const LABELS = ["Like", "Liked"];

/** A button that counts. */
export function Like({
  id, // never changes
  start = 0,
  onLike,
  children,
}: LikeProps) {
  // How many there are.
  const [likes, setLikes] = useState(/* from the page */ start);

  useEffect(() => {
    send(id,   likes); // spaced by hand
  }, [id, likes]);

  return (
    // The whole view.
    <button onClick={() => { setLikes((n) => n + 1); onLike?.(1) }}>
      {/* The label */}
      {LABELS[Math.sign(likes)]}   {children}
    </button>
  );
  // The end.
}
`

const ALEF = `import "./Like.css";
import { send } from "./api"; // talks to the server

export const LABELS = ["Like", "Liked"];

/** A button that counts. */

const id: Prop<number>; // never changes
const start: Prop<number> = 0;
const onLike: Prop<((total: number) => void) | undefined> = undefined;
const children: Prop<Slots>;

// How many there are.
/* from the page */
let likes = start;

$: () => {
  send(id,   likes); // spaced by hand
}, [id, likes];

// The whole view.
<button onClick={() => { likes += 1; onLike?.(1) }}>
  {/* The label */}
  {LABELS[Math.sign(likes)]}   {children}
</button>

// The end.
`

const WRAPPER = `// Copyright the authors
import { toReact } from "alef/react";
import React, { type FC } from "react";
import AlefLike from "./Like.alef";

export interface LikeProps {
  /** Of the post. */
  id: number;
  start?: number;
  onLike?(total: number): void;
  children: React.ReactNode;
}

/** A button that counts. */
export const Like = toReact(AlefLike) as FC<LikeProps>;
`

test.each([
  ['as it is', (text: string) => text],
  ['with CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', (text: string) => `\uFEFF${text}`],
  ['with tabs', (text: string) => text.replace(/^( {2})+/gm, (run) => '\t'.repeat(run.length / 2))],
  ['with four spaces', (text: string) => text.replace(/^ +/gm, '$&$&')],
  ['with single quotes', (text: string) => text.replaceAll('"', "'")],
  ['without semicolons', (text: string) => text.replace(/;(?=$| \/\/)/gm, '')],
])('comments, names and formatting are kept: %s', (_, vary) => {
  const { files } = convertFolder({ 'Like.tsx': vary(ORIGINAL) })
  expect(files).toEqual({
    'Like.alef': vary(ALEF),
    'Like.tsx': vary(WRAPPER),
    'Like.tsx.orig': vary(ORIGINAL),
  })
})

const OLD_STYLE = `import PropTypes from 'prop-types'

const Tag = ({ text, size, onPick }) => <b onClick={onPick}>{text}{size}</b>

Tag.propTypes = { text: PropTypes.string.isRequired, onPick: PropTypes.func }
Tag.defaultProps = { size: 2 }

export default Tag
`

const withReact = (version: string) => ({
  'Tag.js': OLD_STYLE,
  'node_modules/react/package.json': JSON.stringify({ version }),
})

test('propTypes give the types, and defaultProps the defaults', () => {
  const { files } = convertFolder(withReact('18.3.1'))
  expect(files['Tag.alef']).toContain(
    'const text: Prop<string>\nconst size: Prop<number> = 2\nconst onPick: Prop<Function | undefined> = undefined\n',
  )
  expect(files['Tag.js']).toContain('Tag.propTypes')
  expect(files['Tag.js']).not.toContain('defaultProps')
})

test('defaultProps that React ignores are not brought to life', () => {
  expect(convertFolder(withReact('19.0.0')).output).toContain('Tag.js:6:1: React 19 ignores')
})

test('a converted component is imported directly: by an alias, an index, or a wrapper in the file', () => {
  const { files } = convertFolder({
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/App.jsx': `import { toReact } from 'alef/react'
import { Badge, Kept } from '@/ui'
import AlefChart from './Chart.alef'

const Chart = toReact(AlefChart)

export default () => <Badge><Chart /><Kept /></Badge>`,
    'src/Chart.alef': '<canvas />',
    'src/ui/index.js': `export { default as Badge } from './Badge'\nexport * from './Kept'`,
    'src/ui/Badge.jsx': `export default ({ children }) => <b>{children}</b>`,
    'src/ui/Kept.jsx': `import { connect } from 'react-redux'\nexport const Kept = connect()(() => <i />)`,
  })
  expect(files['src/App.alef']).toBe(`import { fromReact } from 'alef/react'
import { Kept as ReactKept } from '@/ui'
import Badge from './ui/Badge.alef'
import Chart from './Chart.alef'

const Kept = fromReact(ReactKept)

<Badge><Chart /><Kept /></Badge>
`)
})

test('a component whose imports lead back to its wrapper is reached through that', () => {
  const { files } = convertFolder({
    'App.jsx': `import Card from './ui/Card'\nexport default () => <Card />`,
    'ui/index.js': `export { default as Card } from './Card'\nexport const TITLE = 'x'`,
    'ui/Card.jsx': `import { TITLE } from '.'\nexport default () => <p>{TITLE}</p>`,
  })
  expect(files['App.alef']).toContain('const Card = fromReact(ReactCard)')
})
