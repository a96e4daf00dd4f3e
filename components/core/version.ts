/** The build checks this against package.json. */
export const kitVersion = '0.2.0';
