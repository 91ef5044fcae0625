include "scheme.mod";
