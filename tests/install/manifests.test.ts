import { lockedPackages, packages, rootManifest } from './packages'

const ownVersions = Object.fromEntries(packages.map(({ name, version }) => [name, version]))

// npm does not install the dependencies of a `file:` package that is inside a git dependency.
test("the root depends on each package, and on exactly the packages' dependencies", () => {
  const expected = packages.flatMap(({ name, folder, dependencies = {} }) => [
    `${name} file:${folder}`,
    ...Object.entries(dependencies)
      .filter(([dependency]) => !(dependency in ownVersions))
      .map((entry) => entry.join(' ')),
  ])
  const actual = Object.entries(rootManifest.dependencies).map((entry) => entry.join(' '))
  expect(actual.sort()).toEqual([...new Set(expected)].sort())
})

// Nor does it link their commands.
test("the root has the packages' commands", () => {
  const expected = packages.flatMap(({ folder, bin = {} }) =>
    Object.entries(bin).map(([name, script]) => [name, `${folder}/${script}`]),
  )
  expect(rootManifest.bin).toEqual(Object.fromEntries(expected))
})

test.each(packages)('$name has the version of the root, and asks that of its siblings', (own) => {
  const asked = Object.entries({ ...own.dependencies, ...own.peerDependencies })
    .filter(([name]) => name in ownVersions)
    .map(([, range]) => range)
  expect(new Set([own.version, ...asked])).toEqual(new Set([rootManifest.version]))
})

test('the lock file names no registry, so it works with any', () => {
  const pinned = Object.entries<{ resolved?: string }>(lockedPackages).filter(([, { resolved }]) =>
    resolved?.startsWith('http'),
  )
  expect(pinned).toEqual([])
})
