import { mount } from 'alef'
import App from './App.alef'

mount(App, document.body)
