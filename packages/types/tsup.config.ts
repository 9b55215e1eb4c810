import { libraryWithTypes } from './tsup.libraries'

export default libraryWithTypes('src', 'src')
