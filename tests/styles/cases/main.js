import { flush, mount } from 'alef'
import Hostile from './Hostile.alef'
import Parent from './Parent.alef'
import Places from './Places.alef'
import Rules from './Rules.alef'
import Scoping from './Scoping.alef'
import Tree from './Tree.alef'
import Values from './Values.alef'

const cases = { Hostile, Parent, Places, Rules, Scoping, Tree, Values }

window.apps = []

window.show = (name, props, target = document.getElementById('app')) => {
  window.apps.push(mount(cases[name], target, props))
  flush()
}

window.update = (props, index = 0) => {
  window.apps[index].update(props)
  flush()
}
