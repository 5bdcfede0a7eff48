import './styles/fonts.css';
import './styles/skin.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { i18n } from './i18n';
import { loadFarEastFonts, loadFirstFonts } from './styles/fonts';

const FAR_EAST_FONTS_AFTER_MS = 1500;

loadFirstFonts();
createApp(App).use(createPinia()).use(i18n).mount('#app');

// Comments and names may be Chinese or Japanese in any language, but the start need not wait.
setTimeout(loadFarEastFonts, FAR_EAST_FONTS_AFTER_MS);
