// Vite gathers imported stylesheets into one file.
declare module '*.css';
