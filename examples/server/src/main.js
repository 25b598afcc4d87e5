import { hydrate } from 'alef'
import './base.css'
import { remoteApi } from './api.alef'
import App from './App.alef'

hydrate(App, document.querySelector('#app'), { path: location.pathname, api: remoteApi })
