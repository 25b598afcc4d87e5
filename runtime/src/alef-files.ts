// Plain tsc cannot read a .alef file, so to it whatever is imported from one is `any`.
declare module '*.alef'
