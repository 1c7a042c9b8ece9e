export { parse as parseToml } from '@decimalturn/toml-patch'
