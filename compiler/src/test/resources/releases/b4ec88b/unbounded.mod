var x >= 0; maximize z: x;
