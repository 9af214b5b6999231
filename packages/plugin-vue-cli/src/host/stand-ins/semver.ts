import semver from 'semver'

export default semver
