try {
  exports.createRoot = require('react-dom/client').createRoot
} catch (error) {
  if (parseInt(require('react-dom').version) >= 18) throw error
}
