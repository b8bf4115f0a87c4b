import { floor } from './floor.ts';

onmessage = ({ data }) => postMessage(floor(data));
