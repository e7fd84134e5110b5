"""Writes the sample files of NetcdfFileTest with Unidata's own library: python3 make.py (needs netCDF4)."""
import netCDF4
import numpy as np

KINDS = {"classic": "NETCDF3_CLASSIC", "offset64": "NETCDF3_64BIT_OFFSET", "cdf5": "NETCDF3_64BIT_DATA", "netcdf4": "NETCDF4"}


def add(file, name, kind, dimensions, values, fill=None, storage={}, **attributes):
    variable = file.createVariable(name, kind, dimensions, fill_value=fill, **storage)
    variable.set_auto_maskandscale(False)
    variable.setncatts(attributes)
    if values is not None:
        variable[...] = values
    return variable


for name, kind in KINDS.items():
    with netCDF4.Dataset(name + ".nc", "w", format=kind) as file:
        hdf5 = name == "netcdf4"
        file.title = "Sample at 20 °C"
        file.limits = np.array([1.5, 2.5])
        for dimension, length in {"time": None, "y": 5, "x": 7, "three": 3}.items():
            file.createDimension(dimension, length)
        index = np.arange(4 * 5 * 7).reshape(4, 5, 7)
        deflated = {"zlib": True, "shuffle": True, "chunksizes": (3, 2, 4)} if hdf5 else {}
        add(file, "x", "i4", ("x",), np.arange(7) - 3, units="m")
        add(file, "scalar", "f8", (), 1361.5)
        add(file, "plane", "f8", ("y", "x"), index[0])
        add(file, "cube", "f4", ("time", "y", "x"), index, storage=deflated)
        add(file, "packed", "i2", ("time", "y", "x"), 2 * (index - 100), storage=deflated, scale_factor=0.5, add_offset=100.0)
        add(file, "odd", "i1", ("time",), [-1, 2, -3, 4])
        add(file, "unwritten", "f4", ("y",), None)
        add(file, "label", "S1", ("time", "three"), np.array([list(text) for text in ["a\0\0", "bc\0", "def", "g  "]], "S1"))
        if name in ("cdf5", "netcdf4"):
            add(file, "wide", "i8", ("three",), [-2**40, 0, 2**40])
            add(file, "unsigned", "u4", ("three",), [0, 2**31, 2**32 - 1])
        if hdf5:
            add(file, "big_endian", ">f8", ("y", "x"), index[0], storage={"endian": "big"})
            add(file, "checksummed", "f8", ("y", "x"), index[0], storage={"fletcher32": True, "zlib": True, "shuffle": True})
            add(file, "checksummed_bytes", "i1", ("x",), list(b"Actino!"), storage={"fletcher32": True})
            add(file, "patchy", "f4", ("y", "x"), None, -9.0, {"chunksizes": (2, 7)})[2, :] = index[0, 2]
            add(file, "no_chunks", "f4", ("y", "x"), None, -9.0, {"chunksizes": (2, 7)})
            add(file, "shorter", "f8", ("time",), None)[:2] = [1, 2]
            add(file, "strings", str, ("three",), np.array(["one", "", "drei µ"], object))
            file.createDimension("none", None)
            add(file, "empty", "f8", ("none", "x"), None)

with netCDF4.Dataset("groups.nc", "w") as file:
    file.createDimension("x", 3)
    add(file, "x", "f8", ("x",), [1, 2, 3])
    for name, offset in {"air": 10, "air/inner": 20, "sea": 30}.items():
        group = file.createGroup(name)
        group.createDimension("y", offset // 10)
        add(group, "t", "f8", ("y", "x"), offset + np.arange(offset // 10 * 3).reshape(-1, 3), storage={"zlib": True}, units="K")
