"""Writes hdf5-110.nc, in the layouts of HDF5 1.10: python3 make_hdf5.py (needs h5py)."""
import h5py
import numpy as np

with h5py.File("hdf5-110.nc", "w", libver=("v110", "v110")) as file:
    index = np.arange(3 * 5 * 7, dtype="f8").reshape(3, 5, 7)
    chunked = {"data": index, "chunks": (2, 2, 3)}
    file.create_dataset("unlimited_middle", maxshape=(3, None, 7), **chunked)
    file.create_dataset("unlimited_last", maxshape=(3, 5, None), compression="gzip", **chunked)
    file.create_dataset("with_room", maxshape=(3, 9, 12), **chunked)
    file.create_dataset("checksum_last", shuffle=True, fletcher32=True, **chunked)
    patchy = file.create_dataset("patchy", (3, 5, 7), "f8", chunks=(1, 1, 7), maxshape=(None, 5, 7))
    patchy[0, :2], patchy[2] = index[0, :2], index[2]
    for number, length in enumerate([9] * 9 + [3000, 5000, 6000]):
        file.attrs[f"note{number}"] = np.bytes_("x" * length)
