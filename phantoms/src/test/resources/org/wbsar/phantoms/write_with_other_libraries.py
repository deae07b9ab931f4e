"""Stores a body in all 48 axis orders with nibabel and h5py, and in other ways with NumPy, SciPy and VTK.

The first argument is a folder with body.raw: 7 x 6 x 5 voxels of 2 x 4 x 6 mm, axes ALS.
"""
import itertools
import os
import sys

import h5py
import nibabel
import numpy
import scipy.io
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersSources import vtkCubeSource
from vtkmodules.vtkIOGeometry import vtkOBJWriter, vtkSTLWriter
from vtkmodules.vtkIOImage import vtkMetaImageWriter

os.chdir(sys.argv[1])
body = numpy.fromfile("body.raw", numpy.uint8).reshape((7, 6, 5), order="F")
upright = nibabel.Nifti1Image(body, numpy.array([[0, -4, 0, 0], [2, 0, 0, 0], [0, 0, 6, 0], [0, 0, 0, 1]]))
storage = itertools.cycle([
    dict(dtype="<i2"),
    dict(dtype=">i2", chunks=(2, 3, 4), compression="gzip", shuffle=True),
    dict(dtype="<f4", chunks=(4, 2, 3), fletcher32=True),
    dict(dtype="<i8", chunks=True, compression="lzf"),
    dict(dtype="u1", chunks=(3, 3, 3)),
])
for order in itertools.permutations(range(3)):
    for signs in itertools.product((1, -1), repeat=3):
        image = upright.as_reoriented(numpy.array(list(zip(order, signs))))
        axes = "".join(nibabel.aff2axcodes(image.affine))
        data = numpy.asarray(image.dataobj)
        for form in "qs":
            header = nibabel.Nifti1Header(endianness="<" if form == "s" else ">")
            file = nibabel.Nifti1Image(data, None, header)
            file.header.set_zooms(nibabel.affines.voxel_sizes(image.affine))
            (file.set_qform if form == "q" else file.set_sform)(image.affine, code=1)
            nibabel.save(file, f"{axes}-{form}form.nii.gz")
        version = "latest" if signs[0] > 0 else "earliest"
        user_block = 512 if signs[1] < 0 else None
        with h5py.File(f"{axes}.h5", "w", libver=version, userblock_size=user_block) as file:
            file.create_dataset("data", data=data.T, **next(storage))
            file.attrs["dx_dy_dz"] = nibabel.affines.voxel_sizes(image.affine)[::-1] / 1000

with h5py.File("unsigned.h5", "w") as file:
    file["data"] = numpy.where(body == 0, -1, body.astype(int)).astype("u2").T
    file.attrs["dx_dy_dz"] = (0.006, 0.004, 0.002)

# Asked to store floats as bytes, nibabel spreads them over 0 to 255.
nibabel.save(nibabel.Nifti1Image(body.astype(float), upright.affine, dtype="u1"), "scaled.nii")
assert nibabel.load("scaled.nii").dataobj.slope != 1

volume = vtkImageData()
volume.SetDimensions(7, 6, 5)
volume.SetSpacing(2, 4, 6)
volume.GetPointData().SetScalars(numpy_to_vtk(body.ravel(order="F").astype(numpy.int16), deep=True))
for name in ("vtk.mha", "vtk.mhd"):
    writer = vtkMetaImageWriter()
    writer.SetInputData(volume)
    writer.SetFileName(name)
    writer.Write()

# Each of these stores the axes as ALS, fastest first.
os.mkdir("arrays")
masks = {f"organ{label}": body == label for label in (3, 1, 4, 2)}
for kind in ("u1", "i1", ">i2", "<u4", "<i8", "<f2", ">f4", "<f8"):
    numpy.save(f"arrays/c-{numpy.dtype(kind).name}.npy", body.T.astype(kind, order="C"))
numpy.save("arrays/fortran.npy", body)
numpy.save("arrays/batch.npy", body.T[None])
with open("arrays/version2.npy", "wb") as file:
    numpy.lib.format.write_array(file, body, version=(2, 0))
numpy.savez("arrays/plain.npz", body)
numpy.savez_compressed("arrays/spacing.npz", labels=body, spacing=[2, 4, 6])
numpy.savez_compressed("arrays/masks.npz", **masks)
for kind in ("u1", "i2", "f4", "f8"):
    scipy.io.savemat(f"arrays/{kind}.mat", {"body": body.astype(kind)}, do_compression=kind[0] == "f")
scipy.io.savemat("arrays/masks.mat", masks, do_compression=True)
scipy.io.savemat("arrays/struct.mat", {"model": {"name": "a", "labels": body}, "list": numpy.array(["a", 1], object)})
with h5py.File("arrays/masks.h5", "w") as file:
    for name, mask in masks.items():
        file["organs/" + name] = mask.T

# MATLAB's version 7.3 is HDF5 behind a title. It keeps a small array in the dataset's own header.
compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
compact.set_layout(h5py.h5d.COMPACT)
for name, layout in (("compact", dict(dcpl=compact)), ("chunked", dict(compression="gzip"))):
    with h5py.File(f"arrays/{name}.mat", "w", userblock_size=512) as file:
        file.create_dataset("body", data=body.T.astype(float), **layout).attrs["MATLAB_class"] = b"double"
        file["#refs#/a"] = body.T
    with open(f"arrays/{name}.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

box = vtkCubeSource()
box.SetBounds(0, 10, 0, 20, 0, 30)
for name, writer in (("text.stl", vtkSTLWriter()), ("binary.stl", vtkSTLWriter()), ("quads.obj", vtkOBJWriter())):
    if name == "binary.stl":
        writer.SetFileTypeToBinary()
    writer.SetInputConnection(box.GetOutputPort())
    writer.SetFileName(name)
    writer.Write()
