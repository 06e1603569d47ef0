# cmake -DFILE=PATH -P xz.cmake writes PATH.xz. CMake is the one xz packer that every build has.
file(ARCHIVE_CREATE OUTPUT "${FILE}.xz" PATHS "${FILE}" FORMAT raw COMPRESSION XZ)
