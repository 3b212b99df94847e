import { render } from 'svelte/server';
import App from './App.svelte';

export const renderApp = (props) => render(App, { props }).body;
