/** Every run-time error and warning, by its stable code. `{detail}` is the offending value, and `{text}` a sentence. */
export const messages = {
  'effect-loop':
    'Updates keep waking each other, and were stopped. Find the effects that write what the others read, and compute one of the values with a `const` instead. To count, write `n++` or `n += 1`, which read nothing.',
  'memo-reads-itself':
    'A `const` reads itself, through a function or another `const`. Keep the earlier value in a `let` and update that in an effect.',
  'unowned-effect':
    'A reuse function with effects was called where nothing would end them. Call it at the top level of a component, a module or another reuse function.',
  'undefined-tag':
    'A tag, or the first argument of `mount`, is {detail}. If it should be an Alef component, check its import: a `.alef` component is the default export of its file.',
  'invalid-target':
    'The target of `mount` is {detail}. Pass an element or a shadow root, and check that it exists when the script runs.',
  'invalid-child':
    'A view cannot show {detail}. Show one of its properties, turn it into a string, or call or await it first.',
  'invalid-handler':
    'An event handler is {detail}, not a function. Pass the function itself: `onClick={() => save()}`.',
  'invalid-ref': 'A `ref` is {detail}. Give it a `let` to assign, or a function to call.',
  'invalid-attribute':
    'The attribute {detail} does not fit the type that `defineElement` gave its prop. Write a number for `Number`, and JSON for `Object` and `Array`.',
  'invalid-prop-type':
    'In `defineElement`, the prop {detail} has no type. Give it `String`, `Number`, `Boolean`, `Object`, `Array` or a function that reads the attribute.',
  'invalid-transition':
    'The `in` or `out` of a transition is {detail}. Pass a function, or use a preset such as `<transition.fade>`.',
  'invalid-duration':
    'The `duration` of a transition is {detail}. Pass a number of milliseconds: `duration={300}`.',
  'invalid-component':
    '`mount` was given {detail} that is no Alef component. Give it a name that starts with a capital letter and declare it in a `.alef` file, or wrap a React component in `fromReact`.',
  'lost-props':
    'React gave {detail} to Alef content by cloning it, and the content is not one element that can take that. For a ref, a handler or an attribute, put one element around it. If the parent needs React components as children, write only `fromReact` components between its tags, with no element among them.',
  'handler-called':
    'The handler {detail} ran while the view was made, and returned nothing. Put `() =>` before it; if it may rightly give no handler, add `?? null`.',
  'object-as-text':
    'The attribute {detail} was given an object, and became "[object Object]". Pass a string, or write `prop:` before the name to set a property.',
  'html-not-wrapped':
    '`dangerouslySetInnerHTML` is {detail}, so nothing is shown. Pass `{ __html: markup }`, or use `innerHTML`.',
  'prop-holds-children':
    'The prop {detail} is ignored, because the constant of that name has the type `Slots` or `Children`, and so holds the children. For JSX in a prop, declare `Prop<JSX.Element | string>`.',
  'stale-export':
    'The export {detail} was computed from state that has changed since, and importers keep the old value. Export a function that computes it.',
  'invalid-store':
    '`$store` was given {detail}. Pass an object that has `subscribe`, or a function that subscribes and one that reads.',
  'stale-view':
    'A view shows {detail}, which has changed where Alef cannot see it. For the variables of a function, start its name with `$` and keep it in a `.alef` file. For data, wrap it in `reactive(…)` where it is created. For a store, read it with `$store(…)`, and edit only a `snapshot(…)` of that. For any other object, keep it in a `let x` and write `x = x` after each change.',
  'stale-library':
    'An array that {detail} was made with has been changed in place, and the library has not read it again. Assign a new array: `rows = [...rows, row]`.',
  'view-not-found':
    'Code outside `.alef` files called {detail} with the reactive view of an object, and so did not find that object. Wrap the array in `raw(…)` where it is created.',
  'view-not-cloned':
    'Code outside `.alef` files gave reactive state to {detail}, which cannot copy it. Give that code `snapshot(value)`.',
  'view-writes':
    'A view called {detail} on an array in state, which changes that array for every other view. Use `toSorted` or `toReversed`.',
  'view-dropped':
    'This statement gives JSX, which is not shown. Write it after `$t:` in a component.',
  'function-dropped':
    'This effect gives a function, which is never called. If that undoes it, write `$: () => { return … }`.',
  'wakes-itself':
    'This keeps running again, because the work that it starts changes state that it has read. For an effect, say what to follow: `$: () => { … }, [a, b]`, or `[]` for once. List `user.id`, not `user`, if the work changes `user`. For an awaited `const`, write `let`.',
  'follows-counter':
    'This effect ran again only because of a variable that a function which it calls counts up and reads. Say what to follow: `$: () => { … }, [a, b]`.',
  'const-loses-changes':
    'The `const` {detail} was changed in place, and is now computed again, which loses those changes. To keep them, declare it with `let`. To go on following, change a copy, as `toSorted` does.',
  'const-writes-again':
    'The `const` {detail} changes state as it is computed, and has now done so again. To follow an array, call `toSorted` or `toReversed`, which change nothing. To compute it once, declare it with `let`.',
  'stale-value':
    'The statement that builds {detail} ran once, and what it read has changed since. Make it one `const`, computed by a function that holds the statements.',
  'two-runtimes':
    'The page has two copies of `alef`, and a component, view, context or reuse function of one is used in the other. Make it one copy. In Module Federation, give every build `shared: { alef: { singleton: true } }`. In a library, make `alef` external and a peer dependency. Otherwise run `npm dedupe`.',
  'hydration-mismatch':
    '{text}. That part has been made again. Give both sides the same props, and read what only a browser knows (its size, its storage, the time) in an effect. If the markup is one that a parser repairs, such as `<div>` in `<p>` or `<tr>` directly in `<table>`, change it.',
  'hydrated-too-soon':
    '`hydrate` was called before all of the HTML in its target had arrived. Put the script after the target, or give it `defer` or `type="module"`.',
  'compiled-for-server':
    'Code that was compiled for a server is used in a browser, or in some other place that has no `AsyncLocalStorage`. Leave out the option `target` in the build for the browser.',
  'compiled-for-browser':
    "A server was asked to render a component that was compiled for a browser. Give the loader or the plugin `target: 'server'` in the build for the server, and bundle the packages that have `.alef` files.",
  'left-to-browser':
    "The component failed under React's server rendering, so it is not in the HTML, and appears in the browser. If it reads `window` or the like as it is set up, do that in an effect.",
  'shared-write':
    'Two renders have changed the same object, so one user may see the data of another. It comes from a plain module, or from props that they share. Create it in a `.alef` module, of which each render has its own, or change a `snapshot(…)` of it.',
  'write-outside-render':
    'Code outside any render has changed the state of a `.alef` module. Each render has its own, and will not see that. Pass the value as a prop and assign it in a component, or make the change at the top level of a `.alef` module.',
  'duplicate-key':
    'Several rows have the key {detail}, so they cannot be told apart. Give each row a key of its own.',
}

export type ProblemCode = keyof typeof messages
